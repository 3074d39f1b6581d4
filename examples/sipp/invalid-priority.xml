<?xml version="1.0" encoding="UTF-8"?>
<!--
  TS 24.379 6.3.3.1.17: a participating function sends the controlling function a group call that is both an emergency
  and an imminent peril call. The answer must be 403 with warning 150. With `mcptt serve` running:

    sipp 127.0.0.1:5060 -i 127.0.0.1 -p 5080 -m 1 -sf invalid-priority.xml -oocsf no-documents.xml
-->
<scenario name="Emergency and imminent peril together">
  <send retrans="500">
    <![CDATA[
      INVITE sip:controlling@mcptt.example.com SIP/2.0
      Via: SIP/2.0/[transport] [local_ip]:[local_port];branch=[branch]
      Max-Forwards: 70
      From: <sip:participating@partner.example.com>;tag=[pid]-[call_number]
      To: <sip:controlling@mcptt.example.com>
      Call-ID: [call_id]
      CSeq: 1 INVITE
      Contact: <sip:[local_ip]:[local_port];transport=[transport]>;+g.3gpp.mcptt
      Accept-Contact: *;+g.3gpp.mcptt;require;explicit
      Accept-Contact: *;+g.3gpp.icsi-ref="urn%3Aurn-7%3A3gpp-service.ims.icsi.mcptt";require;explicit
      P-Asserted-Identity: <sip:participating@partner.example.com>
      P-Asserted-Service: urn:urn-7:3gpp-service.ims.icsi.mcptt
      Supported: timer
      Content-Type: multipart/mixed;boundary=part
      Content-Length: [len]

      --part
      Content-Type: application/sdp

      v=0
      o=- 1 1 IN IP[local_ip_type] [local_ip]
      s=-
      c=IN IP[media_ip_type] [media_ip]
      t=0 0
      m=audio 6000 RTP/AVP 97
      i=speech
      a=rtpmap:97 AMR-WB/16000
      m=application 6002 udp MCPTT

      --part
      Content-Type: application/vnd.3gpp.mcptt-info+xml

      <mcpttinfo xmlns="urn:3gpp:ns:mcpttInfo:1.0"><mcptt-Params>
      <session-type>prearranged</session-type>
      <mcptt-request-uri type="Normal"><mcpttURI>sip:fire@mcptt.example.com</mcpttURI></mcptt-request-uri>
      <mcptt-calling-user-id type="Normal"><mcpttURI>sip:alice@partner.example.com</mcpttURI></mcptt-calling-user-id>
      <emergency-ind type="Normal"><mcpttBoolean>true</mcpttBoolean></emergency-ind>
      <alert-ind type="Normal"><mcpttBoolean>false</mcpttBoolean></alert-ind>
      <imminentperil-ind type="Normal"><mcpttBoolean>true</mcpttBoolean></imminentperil-ind>
      </mcptt-Params></mcpttinfo>
      --part--
    ]]>
  </send>

  <recv response="100" optional="true"/>

  <recv response="403" timeout="10000">
    <action>
      <ereg regexp="399 [^ ]+ .150 " search_in="hdr" header="Warning:" check_it="true" assign_to="warning"/>
    </action>
  </recv>

  <send>
    <![CDATA[
      ACK sip:controlling@mcptt.example.com SIP/2.0
      [last_Via:]
      Max-Forwards: 70
      [last_From:]
      [last_To:]
      Call-ID: [call_id]
      CSeq: 1 ACK
      Content-Length: 0
    ]]>
  </send>

  <Reference variables="warning"/>
</scenario>
