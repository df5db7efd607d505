format: 1

sections:
  Soak Time revisions, Markets and Reliability Committee, 2020:
    - {cite: "Definitions, Minimum Run Time", topic: "Minimum run, with and without opting out of Soak Time"}
    - {cite: "Definitions, Cold/Warm/Hot Soak Time", topic: Soak time by temperature state}
    - {cite: "Definitions, Cold/Warm/Hot Soak Costs", topic: Soak costs by temperature state}
    - cite: Definitions, Soak MWh Output Profile
      topic: The energy expected in each hour of soak
      not_encoded: It only names a figure. The rules use the profile's total, which is a fact.
    - {cite: "Definitions, Flexible Resource", topic: Lead time and minimum run of a Flexible Resource}
    - {cite: "Definitions, Total Operating Reserve Offer", topic: The offer that make-whole credits are measured by}
    - {cite: OA Schedule 1 §1.7.4(j), topic: Soak costs need a soak output profile}
    - {cite: OA Schedule 1 §1.9.7(a), topic: Notice before a new resource's first offer}
    - cite: OA Schedule 1 §1.9.7(b)
      topic: The half-yearly election of a basis for fixed costs, and the levels on file
      not_encoded: How cost-based figures are worked out, in (ii), is left to Manual 15, whose sections are listed apart.
    - {cite: OA Schedule 1 §1.10.1A(d)(i)-(ii), topic: Amounts and prices for every hour}
    - {cite: OA Schedule 1 §1.10.1A(d)(iii), topic: The parameters that an offer may state by hour}
    - cite: OA Schedule 1 §1.10.1A(d)(iv)
      topic: Special conditions and cancellation fees
      not_encoded: No fact can show that a seller left out a condition.
    - cite: OA Schedule 1 §1.10.1A(d)(v)
      topic: Schedules that depend on when they are accepted
      not_encoded: It permits further schedules and sets no test. Each is a row of offers.
    - {cite: OA Schedule 1 §1.10.1A(d)(vi)-(vii), topic: An offer stays open and binding until it is updated}
    - {cite: OA Schedule 1 §1.10.1A(d)(viii), topic: Energy offer caps}
    - {cite: OA Schedule 1 §1.10.1A(d)(ix), topic: The cap on economic demand reduction}
    - {cite: OA Schedule 1 §1.10.1A(d)(x), topic: Caps on emergency load response by lead time}
    - {cite: OA Schedule 1 §1.10.1A(d)(xi), topic: The cap on optimized pumped storage}
    - {cite: OA Schedule 1 §1.10.1A(d)(xii), topic: Soak cost caps}
    - {cite: OA Schedule 1 §1.10.1A(f), topic: "Seven-day forecasts and binding offers, and make-whole in weather alerts"}
    - cite: OA Schedule 1 §1.10.2(a)
      topic: Which units may be pool-scheduled
      not_encoded: The text lists what PJM weighs in selecting units and gives no rule for the selection.
    - {cite: OA Schedule 1 §1.10.2(d), topic: Fixed costs of a pool-scheduled start and pay for a cancelled one}
    - {cite: OA Schedule 1 §1.10.4(c), topic: No fixed costs for a self-scheduled start}
    - {cite: OA Schedule 1 §1.10.9(a), topic: The rebidding period}
    - cite: OA Schedule 1 §1.10.9(b)
      topic: Hourly schedule adjustments
      not_encoded: Only their timing is tested. Bilateral and spot market transactions are not a generator's offer.
    - cite: OA Schedule 1 §1.10.9(c)
      topic: An external buyer's refusal of delivery
      not_encoded: It binds buyers, whose purchases are not among the facts.
    - {cite: OA Schedule 1 §1.10.9(d), topic: When the results of rebidding are announced}
    - cite: OA Schedule 1 §1.10.9A(a)
      topic: Real-time Offers, before and after commitment
      not_encoded: One duty in (ii) turns on a subsection (c) that the source does not contain.
    - {cite: OA Schedule 1 §1.10.9A(b), topic: Limits that may be updated during the hour}
    - {cite: OA Schedule 1 §1.10.9B(a), topic: The lead time for updates and the two closed windows}
    - {cite: OA Schedule 1 §1.10.9B(b), topic: What a generator may vary by hour}
    - {cite: OA Schedule 1 §1.10.9B(c), topic: What load response may vary by hour}
    - {cite: OA Schedule 1 §1.10.9B(d), topic: What a Real-time Offer may not change}
    - {cite: OA Schedule 1 §1.10.9B(e), topic: Staying a Flexible Resource all day}
    - cite: OA Schedule 1 §1.11.1
      topic: Costs owed when PJM cancels or releases a unit
      not_encoded: The text states PJM's aims in dispatching and gives no rule for them.
    - {cite: OA Schedule 1 §1.12, topic: Fixed costs under a dynamic transfer}
    - {cite: OA Schedule 1 §3.2.3(e), topic: The two make-whole segments}
    - {cite: OA Schedule 1 §3.2.3(m), topic: The Effective Offer Price in real time}
    - {cite: OA Schedule 1 §3.2.3(n), topic: "The Effective Offer Price day-ahead, Specified Hours and the MaxGen notice"}
    - {cite: OA Schedule 1 §3.2.3(r), topic: Recovery of costs above the caps}
    - {cite: "OA Schedule 1 §3.2.3, soak paragraph", topic: Following dispatch and deviations while soaking}
    - cite: OA Schedule 1 §3.2.3B(j)
      topic: Credit for a start made for reactive reliability
      not_encoded: The further compensation of §3.2.3B(e)-(f) is not in the source.
    - cite: OA Schedule 1 §6.4.1(a)
      topic: When offer capping starts and ends
      not_encoded: The day-ahead choice of offer turns on the whole system's production cost, so it is a fact.
    - {cite: OA Schedule 1 §6.4.1(g), topic: Dispatch cost and the choice of schedule}
    - cite: OA Schedule 1 §6.4.1(h)
      topic: Capping a unit that runs on past its commitment
      not_encoded: The three pivotal supplier test is not in the source, so its outcome is a fact.
    - {cite: OA Schedule 1 §6.4.2(a)(ii), topic: The adder on a cost-based offer}
    - {cite: OA Schedule 1 §6.4.3(c), topic: The screen on soak costs}
    - {cite: OA Schedule 1 §6.6(c), topic: Parameter limited schedules by delivery year}
    - {cite: OA Schedule 1 §6.6(d), topic: The matrix of default limits}
    - {cite: Tariff Schedule 6A ¶13, topic: Pay for the black start test}
    - {cite: OA Schedule 2 §1.3, topic: Which cost may go in which part of an offer}
    - {cite: OA Schedule 2 §2.5, topic: What a Fuel Cost Policy must contain}
