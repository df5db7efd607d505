format: 1
rule_set: operating_times
title: The operating times of the Committed Offer and the Final Offer
source: The text around the Soak Time revisions, Markets and Reliability Committee, 2020
status: quoted from the tariff of 2020

determinations:
  updates_notification_time:
    for_each: offer_updates
    label: the update changes the notification time
    working: yes
    cite: OA Schedule 1 §1.10.9B(b)(9)
    says: An update changes the time if it gives a new one, or says so.
    reading: An update that says so and gives no figure leaves the time unknown.
    is: new_notification_time is known or changes_notification_time

  updates_min_run_time:
    for_each: offer_updates
    label: the update changes the minimum run time
    working: yes
    cite: OA Schedule 1 §1.10.9B(b)(9)
    says: An update changes the time if it gives a new one, or says so.
    reading: An update that says so and gives no figure leaves the time unknown.
    is: new_min_run_time is known or changes_min_run_time

  committed_notification_time:
    for_each: offers
    label: notification time of the Committed Offer
    working: yes
    cite: OA Schedule 1 §6.4.1(a)
    rules:
      as_listed:
        says: The notification time is as listed unless it was updated.
        then: notification_time
      updated:
        overrides: as_listed
        says: The last new notification time up to the commitment stands.
        when: any(over offer_updates where updates_notification_time and stood_at_commitment)
        then: >
          value(new_notification_time at highest submitted_at over offer_updates
                where updates_notification_time and stood_at_commitment)

  final_notification_time:
    for_each: offers
    label: notification time of the Final Offer
    working: yes
    cite: OA Schedule 1 §1.10.9A(a)
    rules:
      as_listed:
        says: The notification time is as listed unless it was updated.
        then: notification_time
      updated:
        overrides: as_listed
        says: The last new notification time that was allowed stands.
        when: any(over offer_updates where updates_notification_time and update_allowed)
        then: >
          value(new_notification_time at highest submitted_at over offer_updates
                where updates_notification_time and update_allowed)

  committed_startup_time:
    for_each: offers
    label: start-up time of the Committed Offer
    working: yes
    cite: OA Schedule 1 §6.4.1(a)
    rules:
      as_listed:
        says: The start-up time is as listed unless it was updated.
        then: startup_time
      updated:
        overrides: as_listed
        says: The last new start-up time up to the commitment stands.
        when: any(over offer_updates where new_startup_time is known and stood_at_commitment)
        then: >
          value(new_startup_time at highest submitted_at over offer_updates
                where new_startup_time is known and stood_at_commitment)

  final_startup_time:
    for_each: offers
    label: start-up time of the Final Offer
    working: yes
    cite: OA Schedule 1 §1.10.9A(a)
    rules:
      as_listed:
        says: The start-up time is as listed unless it was updated.
        then: startup_time
      updated:
        overrides: as_listed
        says: The last new start-up time that was allowed stands.
        when: any(over offer_updates where new_startup_time is known and update_allowed)
        then: >
          value(new_startup_time at highest submitted_at over offer_updates
                where new_startup_time is known and update_allowed)

  committed_soak_time:
    for_each: offers
    amendment: soak-time
    label: soak time of the Committed Offer
    working: yes
    cite: OA Schedule 1 §6.4.1(a)
    rules:
      as_listed:
        says: The soak time is as listed unless it was updated.
        then: listed_soak_time
      updated:
        overrides: as_listed
        says: The last new soak time up to the commitment stands.
        when: any(over offer_updates where new_soak_time is known and stood_at_commitment)
        then: >
          value(new_soak_time at highest submitted_at over offer_updates
                where new_soak_time is known and stood_at_commitment)
      opted_out:
        overrides: updated
        cite: Definitions, Minimum Run Time
        says: A unit that opted out has no soak time.
        when: soak_opt_out
        then: 0

  final_soak_time:
    for_each: offers
    amendment: soak-time
    label: soak time of the Final Offer
    working: yes
    cite: OA Schedule 1 §1.10.9A(a)
    rules:
      as_listed:
        says: The soak time is as listed unless it was updated.
        then: listed_soak_time
      updated:
        overrides: as_listed
        says: The last new soak time that was allowed stands.
        when: any(over offer_updates where new_soak_time is known and update_allowed)
        then: >
          value(new_soak_time at highest submitted_at over offer_updates
                where new_soak_time is known and update_allowed)
      opted_out:
        overrides: updated
        cite: Definitions, Minimum Run Time
        says: A unit that opted out has no soak time.
        when: soak_opt_out
        then: 0

  final_min_run_time:
    for_each: offers
    label: minimum run time of the Final Offer
    working: yes
    cite: OA Schedule 1 §1.10.9A(a)
    rules:
      as_listed:
        says: The minimum run time is as listed unless it was updated.
        then: min_run_time
      updated:
        overrides: as_listed
        says: The last new minimum run time that was allowed stands.
        when: any(over offer_updates where updates_min_run_time and update_allowed)
        then: >
          value(new_min_run_time at highest submitted_at over offer_updates
                where updates_min_run_time and update_allowed)

  committed_min_run_time:
    for_each: offers
    label: minimum run time of the Committed Offer
    working: yes
    cite: OA Schedule 1 §1.10.9B(b)(9)(iii)
    says: The minimum run time cannot change once the hour is committed, so both offers have the same one.
    is: final_min_run_time
