@clause:8.1A @role:participating @needs:pre-established-session @needs:sharing-by-core=true
Feature: A pre-established session needs resource sharing
  The SIP core announces it in the REGISTER that it encloses, and names the UE with a registration token.

  Background:
    Given alice is authorised

  @id:supported
  Scenario: the core supports resource sharing → the session is allowed
    When alice establishes a pre-established session
    Then alice receives 200 where:
      |  | Resource-Share | shall be media-sharing |

  @id:not-supported @sip
  Scenario: the core does not → 403 warning 100
    Given the SIP core does not support resource sharing
    When alice establishes a pre-established session
    Then alice receives 403 with warning "100 function not allowed due to pre-established session not supported" (8.2.2 step 3; 8.2.2 step 5)
