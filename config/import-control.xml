<?xml version="1.0"?>
<!DOCTYPE import-control PUBLIC "-//Checkstyle//DTD ImportControl Configuration 1.4//EN"
    "https://checkstyle.org/dtds/import_control_1_4.dtd">
<!-- The layers of core. Data flows down this list, and imports point back up it. -->
<import-control pkg="dev.hetnet">
  <disallow pkg="java.io"/>
  <disallow pkg="java.nio"/>
  <allow pkg="java"/>
  <allow pkg="org.jspecify"/>
  <allow pkg="it.unimi.dsi.fastutil"/>
  <allow pkg="dev.hetnet.error"/>
  <allow pkg="dev\.hetnet\.internal\.(math|check|iteration|model)" regex="true"/>
  <allow pkg="dev.hetnet.internal.network"/>
  <subpackage name="internal\.(math|check)" regex="true">
    <allow pkg="org.apache.commons"/>
  </subpackage>
  <subpackage name="internal.kernel">
    <allow pkg="jdk.incubator.vector"/>
    <allow pkg="dev.hetnet.internal.kernel"/>
  </subpackage>
  <subpackage name="internal.execution">
    <allow pkg="com.sun.management"/>
    <allow pkg="dev.hetnet.internal.kernel"/>
  </subpackage>
  <subpackage name="internal\.(association|power|soft)" regex="true">
    <allow pkg="dev\.hetnet\.internal\.(airtime|kernel|execution)" regex="true" exact-match="true"/>
  </subpackage>
  <subpackage name="internal.traffic">
    <allow pkg="dev\.hetnet\.internal\.(kernel|execution|power)" regex="true" exact-match="true"/>
  </subpackage>
  <subpackage name="internal\.(paper|score)" regex="true">
    <allow pkg="dev\.hetnet\.internal\.(airtime|kernel|execution|association|power|traffic)" regex="true" exact-match="true"/>
  </subpackage>
  <subpackage name="internal.scheme">
    <allow pkg="dev\.hetnet\.internal\.(airtime|kernel|execution|association|power|soft|paper|score|traffic)" regex="true" exact-match="true"/>
  </subpackage>
  <subpackage name="internal.plan">
    <allow pkg="dev\.hetnet\.internal\.(airtime|kernel|execution|power|score|scheme|traffic)" regex="true" exact-match="true"/>
  </subpackage>
  <subpackage name="(internal\.)?scenario" regex="true">
    <allow pkg="dev.hetnet" exact-match="true"/>
    <allow pkg="dev.hetnet.internal.scenario"/>
    <allow pkg="org.apache.commons.rng"/>
  </subpackage>
  <subpackage name="(internal\.)?study" regex="true">
    <allow pkg="dev.hetnet" exact-match="true"/>
    <allow pkg="dev.hetnet.scenario"/>
    <allow pkg="dev\.hetnet\.internal\.(study|execution|score|scheme)" regex="true"/>
  </subpackage>
  <!-- The public API is a facade over the solver's layers. -->
  <file name="[A-Z]\w*" regex="true">
    <allow pkg="dev\.hetnet\.internal\.(execution|paper|score|scheme|plan|traffic)" regex="true" exact-match="true"/>
  </file>
</import-control>
