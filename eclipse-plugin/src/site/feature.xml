<?xml version="1.0" encoding="UTF-8"?>
<feature id="dev.ortho" label="Ortho" version="${project.version}" provider-name="Ortho">
  <description>Edit, check and simulate Ortho models.</description>
  <plugin id="dev.ortho.eclipse" version="${project.version}" unpack="false"/>
</feature>
