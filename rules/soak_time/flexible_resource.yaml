format: 1
rule_set: flexible_resource
title: Flexible Resources
source: The text around the Soak Time revisions, Markets and Reliability Committee, 2020
status: quoted from the tariff of 2020

parameters:
  longest_flexible_lead: {value: 2 h, label: longest lead time of a Flexible Resource, cite: "Definitions, Flexible Resource"}
  longest_flexible_run: {value: 2 h, label: longest minimum run of a Flexible Resource, cite: "Definitions, Flexible Resource"}

determinations:
  longest_soak_time:
    for_each: offers
    amendment: soak-time
    label: longest soak time in the offer, from any temperature state
    working: yes
    cite: Definitions, Flexible Resource
    rules:
      one_figure:
        says: An offer with one soak time, listed or updated, has it in every temperature state.
        then: final_soak_time
      by_temperature:
        overrides: one_figure
        says: The hot, warm and cold soak times all count, whichever state the unit is in.
        reading: >
          The offer's single soak time stands for a state that has none of its own. Without one, no state is taken to
          be slower than cold.
        when:
          - any(state_soak_time is known over offer_temperatures)
          - not any(over offer_updates where new_soak_time is known and update_allowed)
        then: >
          max(max(state_soak_time over offer_temperatures where state_soak_time is known),
              if count(over offer_temperatures where state_soak_time is known) = 3
                 or (soak_time is not known and (state_soak_time at (temperature = cold)) is known)
              then 0 else soak_time)

  time_to_dispatchable:
    for_each: offers
    label: lead time that counts toward flexibility
    working: yes
    cite: Definitions, Flexible Resource
    rules:
      start_and_notice:
        says: The lead time is the start-up time plus the notification time.
        then: final_startup_time + final_notification_time
      with_soak:
        amendment: soak-time
        overrides: start_and_notice
        says: Soak time counts too, unless the unit opted out of it.
        reading: >
          The definition counts soak time and §1.10.9B(e) does not. The definition is followed; the amendment
          flexible-without-soak takes the other side.
        when: not soak_opt_out
        then: final_startup_time + longest_soak_time + final_notification_time
      soak_left_out:
        amendment: [soak-time, flexible-without-soak]
        overrides: with_soak
        cite: OA Schedule 1 §1.10.9B(e)
        says: Only start-up and notification count, even for a unit that soaks.
        reading: The definition counts soak time and §1.10.9B(e) does not. Here §1.10.9B(e) is followed.
        then: final_startup_time + final_notification_time

  offer_is_flexible:
    for_each: offers
    label: the offer's times are those of a Flexible Resource
    working: yes
    cite: Definitions, Flexible Resource
    says: Both the lead time and the minimum run must be short enough.
    is: time_to_dispatchable <= longest_flexible_lead and final_min_run_time <= longest_flexible_run

  hours_offered:
    for_each: unit_days
    label: hours of the day for which the facts hold an offer
    working: yes
    cite: OA Schedule 1 §1.10.9B(e)
    says: Flexibility is tested in each hour that has an offer.
    is: sum(1 h over listed unit_hours where any(over offers))

  flexible_resource:
    for_each: unit_days
    label: the unit is a Flexible Resource for the day
    cite: Definitions, Flexible Resource; OA Schedule 1 §1.10.9B(e)
    answers: {yes: the unit is a Flexible Resource, no: the unit is NOT a Flexible Resource}
    rules:
      whole_day:
        says: Every offer, market-based or cost-based, must be flexible all through the operating day.
        then: all(offer_is_flexible over offers)
      hours_seen:
        overrides: whole_day
        says: Every offer given for the day must be flexible.
        reading: The facts cover only part of the day. The answer is for the hours seen; another hour could undo a yes.
        when: hours_offered < end_of(day) - start_of(day)
        then: all(offer_is_flexible over offers)
