<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.startup">
    <startup class="dev.ortho.eclipse.OrthoPlugin$Startup"/>
  </extension>

  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="dev.ortho.eclipse.source" name="Ortho Source" base-type="org.eclipse.core.runtime.text"
        file-extensions="ortho" default-charset="UTF-8"/>
    <content-type id="dev.ortho.eclipse.project" name="Ortho Project File" base-type="org.eclipse.core.runtime.text"
        file-names="ortho.project" default-charset="UTF-8"/>
  </extension>

  <extension id="problem" name="Ortho Problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <persistent value="false"/>
  </extension>

  <extension point="org.eclipse.ui.ide.markerResolution">
    <markerResolutionGenerator markerType="dev.ortho.eclipse.problem" class="dev.ortho.eclipse.editor.MarkerFixes"/>
  </extension>

  <extension point="org.eclipse.ui.editors">
    <editor id="dev.ortho.eclipse.editor" name="Ortho Editor" icon="icons/ortho.svg" default="true"
        class="dev.ortho.eclipse.editor.OrthoEditor"
        contributorClass="org.eclipse.ui.editors.text.TextEditorActionContributor">
      <contentTypeBinding contentTypeId="dev.ortho.eclipse.source"/>
    </editor>
  </extension>

  <extension point="org.eclipse.ui.contexts">
    <context id="dev.ortho.eclipse.editing" name="Editing Ortho Source" parentId="org.eclipse.ui.textEditorScope"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <category id="dev.ortho.eclipse.commands" name="Ortho"/>
    <command id="dev.ortho.eclipse.openDeclaration" name="Open Declaration" categoryId="dev.ortho.eclipse.commands"
        defaultHandler="dev.ortho.eclipse.editor.Commands"/>
    <command id="dev.ortho.eclipse.findReferences" name="Find References" categoryId="dev.ortho.eclipse.commands"
        defaultHandler="dev.ortho.eclipse.editor.Commands"/>
    <command id="dev.ortho.eclipse.rename" name="Rename..." categoryId="dev.ortho.eclipse.commands"
        defaultHandler="dev.ortho.eclipse.editor.Commands"/>
    <command id="dev.ortho.eclipse.format" name="Format" categoryId="dev.ortho.eclipse.commands"
        defaultHandler="dev.ortho.eclipse.editor.Commands"/>
    <command id="dev.ortho.eclipse.toggleComment" name="Toggle Comment" categoryId="dev.ortho.eclipse.commands"
        defaultHandler="dev.ortho.eclipse.editor.Commands"/>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <key sequence="F3" commandId="dev.ortho.eclipse.openDeclaration" contextId="dev.ortho.eclipse.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+G" commandId="dev.ortho.eclipse.findReferences" contextId="dev.ortho.eclipse.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+M3+R" commandId="dev.ortho.eclipse.rename" contextId="dev.ortho.eclipse.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+F" commandId="dev.ortho.eclipse.format" contextId="dev.ortho.eclipse.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+/" commandId="dev.ortho.eclipse.toggleComment" contextId="dev.ortho.eclipse.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:#OrthoEditorContext?after=group.open">
      <command commandId="dev.ortho.eclipse.openDeclaration"/>
      <command commandId="dev.ortho.eclipse.findReferences"/>
      <command commandId="dev.ortho.eclipse.rename"/>
      <command commandId="dev.ortho.eclipse.format"/>
      <command commandId="dev.ortho.eclipse.toggleComment"/>
    </menuContribution>
  </extension>

  <extension point="org.eclipse.ui.views">
    <category id="dev.ortho.eclipse.views" name="Ortho"/>
    <view id="dev.ortho.eclipse.design" name="Design" icon="icons/netlist.svg" category="dev.ortho.eclipse.views"
        class="dev.ortho.eclipse.design.DesignView"/>
    <view id="dev.ortho.eclipse.results" name="Results" icon="icons/constraint.svg" category="dev.ortho.eclipse.views"
        class="dev.ortho.eclipse.results.ResultsView"/>
    <view id="dev.ortho.eclipse.references" name="References" icon="icons/relation.svg"
        category="dev.ortho.eclipse.views" class="dev.ortho.eclipse.editor.ReferencesView"/>
  </extension>

  <extension point="org.eclipse.ui.perspectives">
    <perspective id="dev.ortho.eclipse.perspective" name="Ortho" icon="icons/ortho.svg"
        class="dev.ortho.eclipse.OrthoPerspective"/>
  </extension>

  <extension point="org.eclipse.ui.newWizards">
    <category id="dev.ortho.eclipse.wizards" name="Ortho"/>
    <wizard id="dev.ortho.eclipse.newProject" name="Ortho Project" icon="icons/ortho.svg" project="true"
        category="dev.ortho.eclipse.wizards" finalPerspective="dev.ortho.eclipse.perspective"
        class="dev.ortho.eclipse.wizard.NewProjectWizard">
      <description>Start a model from a small design, or from a copy of an example.</description>
    </wizard>
  </extension>

  <extension point="org.eclipse.debug.core.launchConfigurationTypes">
    <launchConfigurationType id="dev.ortho.eclipse.simulation" name="Ortho Simulation" modes="run"
        delegate="dev.ortho.eclipse.launch.SimulationLauncher"/>
  </extension>

  <extension point="org.eclipse.debug.ui.launchConfigurationTypeImages">
    <launchConfigurationTypeImage id="dev.ortho.eclipse.simulationImage" configTypeID="dev.ortho.eclipse.simulation"
        icon="icons/ortho.svg"/>
  </extension>

  <extension point="org.eclipse.debug.ui.launchConfigurationTabGroups">
    <launchConfigurationTabGroup id="dev.ortho.eclipse.tabs" type="dev.ortho.eclipse.simulation"
        description="Simulate an Ortho model." class="dev.ortho.eclipse.launch.TabGroup"/>
  </extension>

  <extension point="org.eclipse.core.expressions.propertyTesters">
    <propertyTester id="dev.ortho.eclipse.modelTester" namespace="dev.ortho.eclipse" properties="holdsModel"
        type="org.eclipse.core.resources.IResource" class="dev.ortho.eclipse.launch.ModelTester"/>
  </extension>

  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.core.resources.IResource" class="dev.ortho.eclipse.launch.Launchables">
      <adapter type="org.eclipse.debug.ui.actions.ILaunchable"/>
    </factory>
  </extension>

  <extension point="org.eclipse.debug.ui.launchShortcuts">
    <shortcut id="dev.ortho.eclipse.run" label="Ortho Simulation" icon="icons/ortho.svg" modes="run"
        class="dev.ortho.eclipse.launch.LaunchShortcut">
      <contextualLaunch>
        <enablement>
          <with variable="selection">
            <count value="1"/>
            <iterate>
              <adapt type="org.eclipse.core.resources.IResource">
                <or>
                  <test property="org.eclipse.core.resources.extension" value="ortho"/>
                  <test property="org.eclipse.core.resources.name" value="ortho.project"/>
                  <test property="dev.ortho.eclipse.holdsModel"/>
                </or>
              </adapt>
            </iterate>
          </with>
        </enablement>
      </contextualLaunch>
      <configurationType id="dev.ortho.eclipse.simulation"/>
    </shortcut>
  </extension>

  <extension point="org.eclipse.ui.console.consolePatternMatchListeners">
    <consolePatternMatchListener id="dev.ortho.eclipse.links" regex="(\.ortho|ortho\.project):\d+(:\d+)?"
        qualifier="ortho" class="dev.ortho.eclipse.launch.ConsoleLinks">
      <enablement>
        <test property="org.eclipse.debug.ui.processTypeTest" value="dev.ortho"/>
      </enablement>
    </consolePatternMatchListener>
  </extension>

  <extension point="org.eclipse.ui.themes">
    <themeElementCategory id="dev.ortho.eclipse.colours" label="Ortho"/>
    <themeElementCategory id="dev.ortho.eclipse.light" parentId="dev.ortho.eclipse.colours" label="On a light background"/>
    <colorDefinition id="dev.ortho.eclipse.light.keyword" categoryId="dev.ortho.eclipse.light"
        label="Keywords" value="127,0,85"/>
    <colorDefinition id="dev.ortho.eclipse.light.comment" categoryId="dev.ortho.eclipse.light"
        label="Comments" value="78,112,90"/>
    <colorDefinition id="dev.ortho.eclipse.light.string" categoryId="dev.ortho.eclipse.light"
        label="Strings" value="163,60,15"/>
    <colorDefinition id="dev.ortho.eclipse.light.number" categoryId="dev.ortho.eclipse.light"
        label="Numbers and times" value="20,80,200"/>
    <colorDefinition id="dev.ortho.eclipse.light.type" categoryId="dev.ortho.eclipse.light"
        label="Types and components" value="0,108,112"/>
    <colorDefinition id="dev.ortho.eclipse.light.function" categoryId="dev.ortho.eclipse.light"
        label="Functions and actions" value="115,85,0"/>
    <colorDefinition id="dev.ortho.eclipse.light.constant" categoryId="dev.ortho.eclipse.light"
        label="Constants" value="105,60,175"/>
    <colorDefinition id="dev.ortho.eclipse.light.member" categoryId="dev.ortho.eclipse.light"
        label="Fields, ports and instances" value="0,40,150"/>
    <themeElementCategory id="dev.ortho.eclipse.dark" parentId="dev.ortho.eclipse.colours" label="On a dark background"/>
    <colorDefinition id="dev.ortho.eclipse.dark.keyword" categoryId="dev.ortho.eclipse.dark"
        label="Keywords" value="235,150,205"/>
    <colorDefinition id="dev.ortho.eclipse.dark.comment" categoryId="dev.ortho.eclipse.dark"
        label="Comments" value="145,170,148"/>
    <colorDefinition id="dev.ortho.eclipse.dark.string" categoryId="dev.ortho.eclipse.dark"
        label="Strings" value="230,175,130"/>
    <colorDefinition id="dev.ortho.eclipse.dark.number" categoryId="dev.ortho.eclipse.dark"
        label="Numbers and times" value="150,200,255"/>
    <colorDefinition id="dev.ortho.eclipse.dark.type" categoryId="dev.ortho.eclipse.dark"
        label="Types and components" value="90,210,195"/>
    <colorDefinition id="dev.ortho.eclipse.dark.function" categoryId="dev.ortho.eclipse.dark"
        label="Functions and actions" value="225,215,140"/>
    <colorDefinition id="dev.ortho.eclipse.dark.constant" categoryId="dev.ortho.eclipse.dark"
        label="Constants" value="195,170,255"/>
    <colorDefinition id="dev.ortho.eclipse.dark.member" categoryId="dev.ortho.eclipse.dark"
        label="Fields, ports and instances" value="140,185,240"/>
  </extension>
</plugin>
