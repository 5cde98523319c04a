<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="category" label="Ortho"/>
  <feature id="dev.ortho" version="${project.version}">
    <category name="category"/>
  </feature>
</site>
