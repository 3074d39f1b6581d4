@clause:10.1.2.4.1.1 @role:controlling @needs:regroup @needs:chat-call
Feature: A chat call and regroups on a preconfigured group
  A regroup takes its configuration from the preconfigured group, but for the ban on calls. A group that is in a regroup
  takes no calls of its own.

  Background:
    Given a chat group "template" with members alice, bob, carol and dave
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
    Then bob receives 200 (step 5 a)
    When carol calls "incident"
    Then carol receives 200 (step 5 a)
    When dave calls "incident"
    Then dave receives 403 (step 6)

  @id:group-regroup @topology:server @needs:temporary-group @sip
  Scenario: a call on a group regroup joins the members of its groups
    Given a chat group "fire" with affiliated member bob
    And a chat group "police" with affiliated member carol
    And a regroup "incident" of "fire" and "police" on "template"
    And alice creates the regroup "incident"
    And alice receives 200
    When bob calls "incident" with:
      | associated-group-id | {fire} |
    Then bob receives 200 (step 5 a)
    When carol calls "incident" with:
      | associated-group-id | {police} |
    Then carol receives 200 (step 5 a)

  @id:group-regroup-without-constituent
  Scenario: a call on a group regroup that names none of its groups → 403
    Given a chat group "fire" with affiliated member bob
    And a chat group "police" with affiliated member carol
    And a regroup "incident" of "fire" and "police" on "template"
    And alice creates the regroup "incident"
    And alice receives 200
    When bob calls "incident"
    Then bob receives 403 (step 5a)
    And carol receives no INVITE (step 5a)

  @id:constituent-of-regroup
  Scenario: a call on a group that is in a regroup → 403 warning 148, and the notice of the regroup again
    Given a chat group "fire" with affiliated member bob
    And a chat group "police" with affiliated member carol
    And a regroup "incident" of "fire" and "police" on "template"
    And alice creates the regroup "incident"
    And alice receives 200
    When bob calls "fire"
    Then bob receives 403 with warning "148 group is regrouped" (step 4 c i)
    And bob receives a MESSAGE (step 4 c ii) where:
      |  | regroup//regroup-action                      | shall be create                   |
      |  | regroup//mcptt-regroup-uri/mcptt-regroup-uri | shall be {incident}               |
      |  | regroup//preconfigured-group                 | shall be {template}               |
      |  | regroup//group                               | shall consist of {fire}, {police} |

  @id:removed-regroup @sip
  Scenario: a call on a regroup that has just been removed → 404 warning 163
    Given a regroup "incident" of bob and carol on "template"
    And alice creates the regroup "incident"
    And alice receives 200
    When alice removes the regroup "incident"
    And alice receives 200
    When bob calls "incident"
    Then bob receives 404 with warning "163 the group identity indicated in the request does not exist" or "142 unable to determine the controlling function" (step 5 b i)
    And carol receives no INVITE (step 5 b i)
