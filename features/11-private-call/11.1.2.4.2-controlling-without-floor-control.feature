@clause:11.1.2.4.2 @role:controlling @needs:private-call
Feature: The controlling function in a call without floor control
  An offer with no section for media plane control asks for such a call. The callee is invited as 11.1.2.4.1 says.

  Background:
    Given alice, bob and carol are authorised

  @id:private
  Scenario: a private call has speech alone on both legs
    When alice calls bob with:
      | sdp/control | absent |
    Then bob receives an INVITE (11.1.2.4.1) where:
      | 11.1.2.4.1 | sdp/audio/codec | shall include AMR-WB/16000 |
      | 11.1.2.4.1 | sdp/control     | shall be absent            |
    And alice receives 200 where:
      |  | sdp/audio/codec | shall include AMR-WB/16000 |
      |  | sdp/control     | shall be absent            |

  @id:first-to-answer @needs:first-to-answer-call
  Scenario: so has a first-to-answer call
    Given bob holds every INVITE
    When alice calls bob or carol with:
      | sdp/control | absent |
    Then carol receives an INVITE (11.1.2.4.1) where:
      | 11.1.2.4.1 | sdp/audio/codec | shall include AMR-WB/16000 |
      | 11.1.2.4.1 | sdp/control     | shall be absent            |
    And alice receives 200 where:
      |  | sdp/audio/codec       | shall include AMR-WB/16000 |
      |  | sdp/control           | shall be absent            |
      |  | mcptt-called-party-id | shall be {carol}           |

  @id:speech @needs:floor-control
  Scenario: both users are heard at once, and neither asks for the floor
    Given alice calls bob with:
      | sdp/control | absent |
    And the call is set up with bob
    When alice keeps talking
    And bob talks
    Then bob hears alice
    And alice hears bob
