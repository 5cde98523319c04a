<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<!-- The bundle that drives the workbench. -->
<plugin>
  <extension point="org.eclipse.ui.startup">
    <startup class="dev.ortho.eclipse.driver.Driver$Startup"/>
  </extension>

  <extension point="org.eclipse.ui.browserSupport">
    <support class="dev.ortho.eclipse.driver.RecordingBrowser"/>
  </extension>

  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Eclipse" application="org.eclipse.ui.ide.workbench">
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationXMI" value="org.eclipse.ui.workbench/LegacyIDE.e4xmi"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
      <property name="preferenceCustomization" value="preferences.ini"/>
    </product>
  </extension>
</plugin>
