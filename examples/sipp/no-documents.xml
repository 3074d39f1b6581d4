<?xml version="1.0" encoding="UTF-8"?>
<!-- For SIPp's -oocsf: answers the server's subscriptions to the GMS and the CMS, so that it does not wait for them. -->
<scenario name="No documents">
  <recv request="SUBSCRIBE"/>

  <send>
    <![CDATA[
      SIP/2.0 404 Not Found
      [last_Via:]
      [last_From:]
      [last_To:];tag=[pid]
      [last_Call-ID:]
      [last_CSeq:]
      Content-Length: 0
    ]]>
  </send>
</scenario>
