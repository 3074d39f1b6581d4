@clause:10.1.1.4.2 @role:controlling @needs:regroup
Feature: A prearranged call and regroups on a preconfigured group
  A regroup takes its configuration from the preconfigured group, but for the ban on calls. A group that is in a regroup
  takes no calls of its own.

  Background:
    Given a prearranged group "template" with members alice, bob, carol and dave
    And the group document of "template" has:
      | preconfigured-group-use-only | true |
    And the user profile of alice has:
      | allow-regroup | true |

  @id:user-regroup
  Scenario: a call on a user regroup is for its users alone
    Given a regroup "incident" of bob and carol on "template"
    And alice creates the regroup "incident"
    And alice receives 200
    When bob calls "incident"
    Then bob receives 200 (step 6 a; 6.3.5.4 step 2 b)
    And carol receives an INVITE (6.3.5.5) where:
      | 10.1.1.4.1.1 | mcptt-calling-group-id | shall be {incident} |
    And dave receives no INVITE (6.3.5.5)

  @id:preconfigured-group-changes
  Scenario: a regroup outlasts a change of its preconfigured group's document
    Given a regroup "incident" of bob and carol on "template"
    And alice creates the regroup "incident"
    And alice receives 200
    And the group document of "template" changes to:
      | on-network-maximum-duration | 3000s |
    When bob calls "incident"
    Then bob receives 200 (step 6 a)
    And carol receives an INVITE (6.3.5.5)

  @id:not-in-user-regroup
  Scenario: a member of the preconfigured group who is not in the regroup → 403
    Given a regroup "incident" of bob and carol on "template"
    And alice creates the regroup "incident"
    And alice receives 200
    When dave calls "incident"
    Then dave receives 403 (step 14 a; 6.3.5.4 step 2 b)
    And bob receives no INVITE (step 14 a)

  @id:group-regroup @topology:server @needs:temporary-group @sip
  Scenario: a call on a group regroup joins the members of its groups
    Given a prearranged group "fire" with affiliated member bob
    And a prearranged group "police" with affiliated member carol
    And a regroup "incident" of "fire" and "police" on "template"
    And alice creates the regroup "incident"
    And alice receives 200
    When bob calls "incident" with:
      | associated-group-id | {fire} |
    Then bob receives 200 (step 6 a; 6.3.5.4 step 1)
    And carol receives an INVITE (step 14 f)
    And dave receives no INVITE (6.3.5.5)

  @id:group-regroup-without-constituent
  Scenario: a call on a group regroup that names none of its groups → 403
    Given a prearranged group "fire" with affiliated member bob
    And a prearranged group "police" with affiliated member carol
    And a regroup "incident" of "fire" and "police" on "template"
    And alice creates the regroup "incident"
    And alice receives 200
    When bob calls "incident"
    Then bob receives 403 (step 6a)
    And carol receives no INVITE (step 6a)

  @id:constituent-of-regroup @sip
  Scenario: a call on a group that is in a regroup → 403 warning 148, and the notice of the regroup again
    Given a prearranged group "fire" with affiliated member bob
    And a prearranged group "police" with affiliated member carol
    And a regroup "incident" of "fire" and "police" on "template"
    And alice creates the regroup "incident"
    And alice receives 200
    When bob calls "fire"
    Then bob receives 403 with warning "148 group is regrouped" (step 5 b ii)
    And bob receives a MESSAGE (step 5 b iii) where:
      |  | regroup//regroup-action                      | shall be create                   |
      |  | regroup//mcptt-regroup-uri/mcptt-regroup-uri | shall be {incident}               |
      |  | regroup//preconfigured-group                 | shall be {template}               |
      |  | regroup//group                               | shall consist of {fire}, {police} |

  @id:constituent-document-changes
  Scenario: a group stays in its regroup when its own document changes
    Given a prearranged group "fire" with affiliated member bob
    And a prearranged group "police" with affiliated member carol
    And a regroup "incident" of "fire" and "police" on "template"
    And alice creates the regroup "incident"
    And alice receives 200
    And the group document of "fire" changes to:
      | on-network-maximum-duration | 3000s |
    When bob calls "fire"
    Then bob receives 403 with warning "148 group is regrouped" (step 5 b ii)

  @id:created-again
  Scenario: a regroup that was removed and is created again is known, to its users and to others
    Given a regroup "incident" of bob and carol on "template"
    And alice creates the regroup "incident"
    And alice receives 200
    And alice removes the regroup "incident"
    And alice receives 200
    And alice creates the regroup "incident"
    And alice receives 200
    When dave calls "incident"
    Then dave receives 403 (step 6 a; step 14 a)
    When bob calls "incident"
    Then bob receives 200 (step 6 a)

  @id:notice-is-a-copy @topology:controlling
  Scenario: that notice is a copy of the first
    Given a prearranged group "fire" with affiliated member bob
    And a prearranged group "police" with affiliated member carol
    And a regroup "incident" of "fire" and "police" on "template"
    And alice creates the regroup "incident"
    And alice receives 200
    And bob receives a MESSAGE where:
      |  | P-Asserted-Identity | is noted as {sender} |
    When bob calls "fire"
    Then bob receives a MESSAGE (step 5 b iii) where:
      | 5 b iii; 16.2.4.1 step 7 b | Accept-Contact      | shall include those in alice's MESSAGE |
      | 5 b iii; 16.2.4.1 step 7 c | Request-URI         | shall be {terminating PSI}             |
      | 5 b iii; 16.2.4.1 step 7 d | mcptt-client-id     | shall be as in alice's MESSAGE         |
      | 5 b iii; 16.2.4.1 step 7 g | P-Asserted-Identity | shall be {sender}                      |

  @id:removed-regroup @sip
  Scenario: a call on a regroup that has just been removed → 404 warning 163
    Given a regroup "incident" of bob and carol on "template"
    And alice creates the regroup "incident"
    And alice receives 200
    When alice removes the regroup "incident"
    And alice receives 200
    When bob calls "incident"
    Then bob receives 404 with warning "163 the group identity indicated in the request does not exist" or "142 unable to determine the controlling function" (step 6 b i)
    And carol receives no INVITE (step 6 b i)

  @id:removed-before-another
  Scenario: the removal of a second regroup does not change that
    Given a regroup "incident" of bob and carol on "template"
    And a regroup "other" of carol and dave on "template"
    And alice creates the regroup "incident"
    And alice receives 200
    And alice creates the regroup "other"
    And alice receives 200
    And alice removes the regroup "incident"
    And alice receives 200
    And alice removes the regroup "other"
    And alice receives 200
    When bob calls "incident"
    Then bob receives 404 with warning "163 the group identity indicated in the request does not exist" or "142 unable to determine the controlling function" (step 6 b i)
