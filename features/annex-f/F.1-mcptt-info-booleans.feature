@clause:F.1 @role:controlling
Feature: Booleans in the mcptt-info body
  An indicator that is not encrypted has its value inside <mcpttBoolean> (F.1.3).

  @id:wrapped-boolean @without:bare-booleans @needs:emergency-call
  Scenario: an indicator inside <mcpttBoolean> is read
    An emergency indication without an alert indication is invalid only when it is true. A server that takes it for
    false, or does not see it, sets up the call.

    Given a prearranged group "fire" with affiliated members alice and bob
    And alice may make emergency calls to "fire"
    When alice calls "fire" with:
      | emergency-ind | true |
    Then alice receives 403 with warning "150 invalid combinations of data received in MIME body" (F.1; 6.3.3.1.17)
    And bob receives no INVITE
