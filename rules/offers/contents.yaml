format: 1
rule_set: offer_contents
title: What a day's offer must and may specify
source: The text around the Soak Time revisions, Markets and Reliability Committee, 2020
status: quoted from the tariff of 2020
needs: [whole_offer_listed]

tables:
  unit_days:
    facts:
      whole_offer_listed: {type: yes/no, default: no, label: the facts hold every hour that the seller offered for the day}

determinations:
  hours_priced:
    for_each: offers
    label: hours of the day for which this schedule has amounts and prices
    working: yes
    cite: OA Schedule 1 §1.10.1A(d)(i)
    says: An hour is offered when it has a curve of amounts and prices.
    is: sum(1 h over listed offers per unit, schedule during day where curve is known)

  offer_covers_day:
    for_each: unit_days
    label: every schedule has amounts and prices for every hour of the day
    cite: OA Schedule 1 §1.10.1A(d)(i); OA Schedule 1 §1.10.1A(d)(ii)
    finding: no
    answers: {yes: the offer covers every hour of the day, no: the offer does NOT cover every hour of the day}
    gap: A part of an offer cannot show whether the whole is complete.
    rules:
      every_hour:
        says: An offer must give amounts and prices for each clock hour of the operating day.
        when: whole_offer_listed
        then: all(hours_priced = end_of(day) - start_of(day) over offers)

  times_changed_from_last_hour:
    for_each: offers
    label: an operating time differs from that of the hour before
    working: yes
    cite: OA Schedule 1 §1.10.9B(b)
    rules:
      start_notice_and_run:
        says: Start-up, notification and minimum run times are not among the day-ahead parameters that may vary.
        then: >
          startup_time != previous(startup_time) or notification_time != previous(notification_time)
          or min_run_time != previous(min_run_time)
      soak:
        amendment: soak-time
        overrides: start_notice_and_run
        says: Nor is soak time.
        when:
          - not soak_opt_out
          - soak_time != previous(soak_time)
        then: yes

  offer_times_constant:
    for_each: unit_days
    label: each schedule keeps the same operating times all day
    needs: [whole_offer_listed, startup_time]
    cite: OA Schedule 1 §1.10.1A(d)(iii); OA Schedule 1 §1.10.9B(b)
    finding: no
    answers: {yes: the operating times are the same all day, no: an operating time VARIES by hour in the day-ahead offer}
    gap: A part of an offer cannot show whether the whole is in order.
    rules:
      same_all_day:
        says: A day-ahead offer may state its operating times for each hour, but may not vary them.
        reading: The list in §1.10.1A(d)(iii) is subject to §1.10.9B, which lets these times vary in real time at most.
        when: whole_offer_listed
        then: not any(times_changed_from_last_hour over offers where hour > start_of(day))
