@clause:24380-8.1.4 @role:controlling @needs:floor-control
Feature: Unknown messages and fields
  Each datagram is written out: the RTCP header, the SSRC, the name "MCPT", and then the fields.

  Background:
    Given a prearranged group "fire" with affiliated members alice, bob and carol
    And alice calls "fire"
    And the call is set up with bob and carol

  @id:ignored-field
  Scenario Outline: a Floor Request with a field that cannot be used is granted all the same
    When alice sends the floor control octets "80cc0004 SSRC 4d435054 <field>"
    Then alice receives Floor Granted (step <step>)

    Examples:
      | case                | field             | step |
      | unknown             | 6405aabb ccddee00 | 2    |
      | unknown-long-length | c80004aa bbccdd00 | 2    |
      | too-long-priority   | 00060100 00000000 | 3    |

  @id:unknown-subtype
  Scenario: a message with an unknown subtype is ignored
    When alice sends the floor control octets "8dcc0002 SSRC 4d435054"
    Then alice receives no Floor Granted (step 1)
    And bob sends Floor Request
    And bob receives Floor Granted (step 1)

  @id:two-in-a-datagram
  Scenario: a Floor Request behind another message in the same datagram is granted
    When alice sends the floor control octets "8dcc0002 SSRC 4d435054 80cc0002 SSRC 4d435054"
    Then alice receives Floor Granted (24380-8.1.1)
