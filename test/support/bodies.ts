/** A valid document of each kind whose structure is checked, with most of what that kind can hold. */

const wrapped = (name: string, wrapper: string, value: string) =>
  `<${name} type="Normal"><mcptt${wrapper}>${value}</mcptt${wrapper}></${name}>`;

export const mcpttInfo = (parameters: string) =>
  `<mcpttinfo xmlns="urn:3gpp:ns:mcpttInfo:1.0"><mcptt-Params>${parameters}</mcptt-Params></mcpttinfo>`;

const coordinate = (name: string) => `<${name} type="Normal"><threebytes>1234</threebytes></${name}>`;

export const VALID_BODIES: Record<string, string> = {
  'mcptt-info': mcpttInfo(`<session-type>chat</session-type>
    ${wrapped('mcptt-request-uri', 'URI', 'sip:fire@example.com')}
    ${wrapped('emergency-ind', 'Boolean', 'true')}
    <broadcast-ind>false</broadcast-ind><mc-org>Rescue</mc-org>
    ${wrapped('mcptt-client-id', 'String', 'urn:uuid:1')}
    <anyExt>
      ${wrapped('functional-alias-URI', 'URI', 'sip:driver@example.com')}
      <request-type>fa-group-binding-req</request-type><user-requested-priority>3</user-requested-priority>
      <time-of-request>2028-02-29T12:00:00Z</time-of-request><binding-ind>1</binding-ind>
      <forwarding-other-list><entry><uri-entry>sip:bob@example.com</uri-entry><display-name>Bob</display-name></entry></forwarding-other-list>
    </anyExt>`),
  pidf: `<presence xmlns="urn:ietf:params:xml:ns:pidf" xmlns:m="urn:3gpp:ns:mcpttPresInfo:1.0"
      xmlns:f="urn:3gpp:ns:mcpttPresInfoFA:1.0" entity="sip:alice@example.com">
    <tuple id="urn:uuid:1">
      <status><basic>open</basic>
        <m:affiliation group="sip:fire@example.com" status="affiliated" expires="2030-01-01T00:00:00+01:00"/>
        <f:functionalAlias functionalAliasID="sip:driver@example.com" status="activated"/><f:take-over>true</f:take-over>
      </status>
      <contact priority="0.5">sip:alice@example.com</contact><timestamp>2030-01-01T00:00:00.5</timestamp>
    </tuple>
    <m:p-id>1</m:p-id><m:additionalData groupCallOngoing="true"/>
  </presence>`,
  'poc-settings': `<poc-settings xmlns="urn:oma:params:xml:ns:poc:poc-settings" xmlns:s="urn:3gpp:mcsSettings:1.0">
    <entity id="urn:uuid:1">
      <isb-settings><incoming-session-barring active="false"/></isb-settings>
      <am-settings><answer-mode>manual</answer-mode></am-settings>
      <s:selected-user-profile-index><s:user-profile-index>1</s:user-profile-index></s:selected-user-profile-index>
      <s:multiplex-support>true</s:multiplex-support>
    </entity></poc-settings>`,
  'simple-filter': `<filter-set xmlns="urn:ietf:params:xml:ns:simple-filter">
    <ns-bindings><ns-binding prefix="pidf" urn="urn:ietf:params:xml:ns:pidf"/></ns-bindings>
    <filter id="1" enabled="true"><what><include type="xpath">//a</include><exclude>//b</exclude></what>
      <trigger><changed by="1.5">//c</changed></trigger></filter></filter-set>`,
  'location-info': `<location-info xmlns="urn:3gpp:ns:mcpttLocationInfo:1.0">
    <Report ReportType="Emergency" ReportID="1"><TriggerId>t</TriggerId><CurrentLocation>
      <CurrentServingEcgi type="Normal"><Ecgi>001001${'01'.repeat(14)}</Ecgi></CurrentServingEcgi>
      <CurrentCoordinate>${coordinate('longitude')}${coordinate('latitude')}</CurrentCoordinate>
      <anyExt><locTimestamp>2030-01-01T00:00:00Z</locTimestamp></anyExt>
    </CurrentLocation></Report></location-info>`,
  'affiliation-command': `<command-list xmlns="urn:3gpp:ns:affiliationCommand:1.0">
    <affiliate><group>sip:fire@example.com</group></affiliate>
    <de-affiliate><group>sip:police@example.com</group></de-affiliate></command-list>`,
  regroup: `<mcpttregroup xmlns="urn:3gpp:ns:preconfiguredRegroup:1.0"><mcpttregroup-Params>
    <preconfig-group-id><preconfigured-group>sip:template@example.com</preconfigured-group></preconfig-group-id>
    <mcptt-regroup-uri><mcptt-regroup-uri>sip:incident@example.com</mcptt-regroup-uri></mcptt-regroup-uri>
    <groups-for-regroup><group>sip:fire@example.com</group></groups-for-regroup>
    <users-for-regroup><user>sip:bob@example.com</user></users-for-regroup>
    <regroup-action>create</regroup-action></mcpttregroup-Params></mcpttregroup>`,
  'resource-lists': `<resource-lists xmlns="urn:ietf:params:xml:ns:resource-lists">
    <list name="a"><display-name>A</display-name><entry uri="sip:bob@example.com"><display-name>Bob</display-name></entry>
      <list><entry-ref ref="b"/></list><external anchor="c"/></list></resource-lists>`,
  'conference-info': `<conference-info xmlns="urn:ietf:params:xml:ns:conference-info" entity="sip:fire@example.com"
      state="full" version="1">
    <conference-state><user-count>1</user-count><active>true</active></conference-state>
    <users><user entity="sip:bob@example.com"><display-text>Bob</display-text>
      <endpoint entity="sip:bob@example.com"><status>connected</status><joining-method>dialed-in</joining-method></endpoint>
    </user></users></conference-info>`,
};
