@clause:24380-6.3.4.4.2 @role:controlling @needs:floor-control
Feature: The floor is granted
  The talker gets Floor Granted and everyone else Floor Taken.

  Background:
    Given a prearranged group "fire" with affiliated members alice, bob and carol

  @id:floor-granted
  Scenario: Floor Granted gives the time limit and the priority
    Given the entry of alice, bob and carol in "fire" has:
      | user-priority | 3 |
    And alice calls "fire"
    And the call is set up with bob and carol
    When alice sends Floor Request with:
      | Floor Priority | 2 |
    Then alice receives Floor Granted (step 1) where:
      | 1 a          | Duration       | shall be {T2}      |
      | 1 b          | Floor Priority | shall be present   |
      | 24380-14.3.3 | Floor Priority | shall be at most 3 |
    And alice receives no Floor Taken (step 3)

  @id:floor-taken
  Scenario: Floor Taken names the talker to all others
    Given alice calls "fire"
    And the call is set up with bob and carol
    And carol has the floor
    And carol sends Floor Release
    And bob receives Floor Idle
    When alice sends Floor Request
    Then bob receives Floor Taken (step 3) where:
      | 3 a i | Granted Party's Identity         | shall be {alice}     |
      | 3 c   | Message Sequence Number          | shall be present     |
      | 3 c   | Message Sequence Number increase | shall be at least 1  |
      | 3 e   | Permission to Request the Floor  | shall be absent or 1 |
    And carol receives Floor Taken (step 3) where:
      | 3 a i | Granted Party's Identity | shall be {alice} |
    And bob receives no Floor Granted (step 1)

  @id:audio-ssrc
  Scenario: both messages give the SSRC of the talker's speech
    Given alice calls "fire"
    And the call is set up with bob and carol
    When alice sends Floor Request
    Then alice receives Floor Granted (step 1) where:
      | 1 f | Audio SSRC of Granted Participant | shall be present         |
      |     | Audio SSRC of Granted Participant | is noted as {audio SSRC} |
    And bob receives Floor Taken (step 3) where:
      | 3 g | Audio SSRC of Granted Participant | shall be {audio SSRC} |

  @id:location
  Scenario: Floor Taken passes on the talker's location
    Given alice calls "fire"
    And the call is set up with bob and carol
    When alice sends Floor Request with:
      | Location | 06 3e0a00 050400 |
    Then bob receives Floor Taken (step 3) where:
      | 3 a iii | Location | shall be 06 3e0a00 050400 |

  @id:broadcast @needs:broadcast-call
  Scenario: in a broadcast call the listeners are told that they may not ask
    Given alice makes a broadcast call to "fire"
    And the call is set up with bob and carol
    When alice sends Floor Request with:
      | Floor Indicator | broadcast |
    Then alice receives Floor Granted (step 1) where:
      | 1 d | Floor Indicator | shall include broadcast |
    And bob receives Floor Taken (step 3) where:
      | 3 d | Permission to Request the Floor | shall be 0              |
      | 3 f | Floor Indicator                 | shall include broadcast |

  @id:floor-indicator
  Scenario Outline: the Floor Indicator tells the call's priority
    Given alice may make <priority> calls to "fire"
    And alice makes an <priority> call to "fire"
    And the call is set up with bob and carol
    When alice sends Floor Request with:
      | Floor Indicator | <case> |
    Then alice receives Floor Granted (step 1) where:
      | 1 d | Floor Indicator | shall include <case> |
    And bob receives Floor Taken (step 3) where:
      | 3 f | Floor Indicator | shall include <case> |
    When alice sends Floor Release
    Then bob receives Floor Idle (24380-6.3.4.3.2 step 2 a) where:
      | 24380-6.3.4.3.2 step 2 a ii | Floor Indicator | shall include <case> |

    @needs:emergency-call
    Examples:
      | case      | priority  |
      | emergency | emergency |

    @needs:imminent-peril-call
    Examples:
      | case           | priority       |
      | imminent-peril | imminent peril |

  @id:normal-call
  Scenario: an ordinary call is not shown as anything else
    Given alice calls "fire"
    And the call is set up with bob and carol
    When alice sends Floor Request
    Then bob receives Floor Taken (step 3) where:
      | 24380-8.2.3.15 | Floor Indicator | shall not include broadcast, emergency, imminent-peril, temporary-group |
