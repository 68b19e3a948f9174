<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.core.runtime.products" id="product">
    <product name="PDNet" application="org.eclipse.ui.ide.workbench">
      <property name="appName" value="PDNet"/>
      <property name="aboutText"
          value="PDNet verifies multithreaded C.&#10;&#10;This workbench is for trying it. For daily work, install the PDNet feature into Eclipse CDT."/>
      <property name="aboutImage" value="icons/logo128.png"/>
      <property name="windowImages"
          value="icons/logo16.png,icons/logo32.png,icons/logo48.png,icons/logo128.png"/>
      <property name="preferenceCustomization" value="preferences.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources"
          value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>

  <extension point="org.eclipse.ui.startup">
    <startup class="org.pdnet.workbench.FirstStart"/>
  </extension>

  <!-- There is no CDT editor here, so C opens in the generic one. -->
  <extension point="org.eclipse.ui.editors">
    <editorContentTypeBinding contentTypeId="org.eclipse.cdt.core.cSource"
        editorId="org.eclipse.ui.genericeditor.GenericEditor"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.icons">
    <icon contentType="org.eclipse.cdt.core.cSource"
        icon="platform:/plugin/org.pdnet.ui/icons/program.png"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.presentationReconcilers">
    <presentationReconciler contentType="org.eclipse.cdt.core.cSource"
        class="org.pdnet.workbench.Colouring"/>
  </extension>
</plugin>
