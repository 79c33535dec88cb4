# The experiments on the five papers, and the claims that they put to the test.
# docs/experiments.md explains this file, and docs/claims.md the claims.

experiments:
  # --------------------------------------------------------------------------------------------------------------------
  # uniform-deadlines: Gonzalez, Leung and Pinedo

  - name: deadlines-sp-jobs
    title: SP against FastSP as the jobs grow
    family: deadlines-clustered
    grid: { n: [20, 40, 80, 160, 320], m: 4, speeds: geometric }
    seeds: 3
    solvers: [sp, fastsp]
    time-limit: 20
    profiles:
      nightly: { grid: { n: [32, 45, 64, 90, 128, 180, 256, 360, 512], m: 4, speeds: geometric }, seeds: 7 }
      paper: { grid: { n: [32, 64, 128, 256, 512, 1024], m: 4, speeds: geometric }, seeds: 5, time-limit: 120 }
    claims:
      - name: sp-work-in-n
        source: Gonzalez, Leung and Pinedo, Theorem 4
        statement: SP takes O(n²m³ + n³m) steps, as n grows.
        expect: tight
        growth: { solver: sp, measure: work, bound: n^2*m^3 + n^3*m, along: [n] }
      - name: sp-time-in-n
        source: Gonzalez, Leung and Pinedo, Theorem 4
        statement: SP takes O(n²m³ + n³m) time, as n grows.
        expect: tight
        profiles: [nightly, paper]
        growth: { solver: sp, measure: seconds, bound: n^2*m^3 + n^3*m, along: [n] }
      - name: fastsp-work-in-n
        source: Gonzalez, Leung and Pinedo, Theorem 5
        statement: FastSP takes O(nm³ + n²m) steps, as n grows.
        expect: tight
        growth: { solver: fastsp, measure: work, bound: n*m^3 + n^2*m, along: [n] }
      - name: fastsp-time-in-n
        source: Gonzalez, Leung and Pinedo, Theorem 5
        statement: FastSP takes O(nm³ + n²m) time, as n grows.
        expect: tight
        profiles: [nightly, paper]
        growth: { solver: fastsp, measure: seconds, bound: n*m^3 + n^2*m, along: [n] }
      - name: fastsp-lead-in-work
        source: Gonzalez, Leung and Pinedo, section 5
        statement: FastSP's lead over SP in steps grows with n.
        expect: holds
        lead-grows: { solver: fastsp, over: sp, along: n, measure: work }
      - name: fastsp-lead-in-time
        source: Gonzalez, Leung and Pinedo, section 5
        statement: FastSP's lead over SP in time grows with n.
        expect: holds
        profiles: [nightly, paper]
        lead-grows: { solver: fastsp, over: sp, along: n, measure: seconds }
      - name: sp-equals-fastsp
        source: Gonzalez, Leung and Pinedo, section 5
        statement: SP and FastSP give the same total completion time.
        expect: holds
        agree: [sp, fastsp]
      - name: sp-memory
        source: schedbench
        statement: SP allocates O(nm) memory, as FastSP does.
        expect: exceeded
        profiles: [nightly, paper]
        growth: { solver: sp, measure: allocated_bytes, bound: n*m, along: [n] }

  - name: deadlines-sp-machines
    title: SP against FastSP as the machines grow
    family: deadlines-clustered
    grid: { n: 64, m: [2, 4, 8, 16, 32], speeds: geometric }
    seeds: 3
    solvers: [sp, fastsp]
    time-limit: 20
    profiles:
      nightly: { grid: { n: 128, m: [2, 4, 8, 16, 32, 64], speeds: geometric } }
      paper: { grid: { n: 256, m: [2, 4, 8, 16, 32, 64, 128], speeds: geometric }, seeds: 5 }
    claims:
      - name: sp-work-in-m
        source: Gonzalez, Leung and Pinedo, Theorem 4
        statement: SP takes O(n²m³ + n³m) steps, as m grows.
        expect: loose
        growth: { solver: sp, measure: work, bound: n^2*m^3 + n^3*m, along: [m] }
      - name: sp-time-in-m
        source: Gonzalez, Leung and Pinedo, Theorem 4
        statement: SP takes O(n²m³ + n³m) time, as m grows.
        expect: loose
        growth: { solver: sp, measure: seconds, bound: n^2*m^3 + n^3*m, along: [m] }

  - name: deadlines-staggered
    title: FastSP as the machines grow, on the family that crosses the most break points
    family: deadlines-staggered
    grid: { n: 128, m: [4, 8, 16, 32, 64], speeds: geometric }
    seeds: 3
    solvers: [fastsp]
    time-limit: 20
    profiles:
      nightly: { grid: { n: 256, m: [4, 8, 16, 32, 64, 128], speeds: geometric } }
      paper: { grid: { n: 1024, m: [4, 8, 16, 32, 64, 128, 256, 512], speeds: geometric }, seeds: 5 }
    claims:
      - name: fastsp-work-in-m
        source: Gonzalez, Leung and Pinedo, Theorem 5
        statement: FastSP takes O(nm³ + n²m) steps, as m grows.
        expect: loose
        growth: { solver: fastsp, measure: work, bound: n*m^3 + n^2*m, along: [m] }
      - name: fastsp-time-in-m
        source: Gonzalez, Leung and Pinedo, Theorem 5
        statement: FastSP takes O(nm³ + n²m) time, as m grows.
        expect: loose
        growth: { solver: fastsp, measure: seconds, bound: n*m^3 + n^2*m, along: [m] }
    plots:
      - { x: m, y: intervals, label: intervals tried in one call of MC }

  - name: deadlines-jop
    title: The whole algorithm against the recurrence
    family: deadlines-tight
    grid:
      - { n: [10, 20, 40, 80, 160], m: 4, speeds: geometric }
      - { n: 40, m: [2, 4, 8, 16, 32], speeds: geometric }
    seeds: 3
    solvers: [jop-fastsp, recurrence]
    time-limit: 30
    profiles:
      nightly:
        grid:
          - { n: [16, 23, 32, 45, 64, 90, 128, 180, 256], m: 4, speeds: geometric }
          - { n: 64, m: [2, 4, 8, 16, 32], speeds: geometric }
        seeds: 7
      paper:
        grid:
          - { n: [16, 32, 64, 128, 256, 512], m: 4, speeds: geometric }
          - { n: 128, m: [2, 4, 8, 16, 32, 64], speeds: geometric }
        seeds: 5
        solvers: [jop-sp, jop-fastsp, recurrence]
        time-limit: 120
    claims:
      - name: jop-work-in-n
        source: Gonzalez, Leung and Pinedo, Theorem 6
        statement: The whole algorithm takes O(n²m³ + n³m) steps, as n grows.
        expect: tight
        growth: { solver: jop-fastsp, measure: work, bound: n^2*m^3 + n^3*m, along: [n] }
      - name: jop-time-in-n
        source: Gonzalez, Leung and Pinedo, Theorem 6
        statement: The whole algorithm takes O(n²m³ + n³m) time, as n grows.
        expect: tight
        profiles: [nightly, paper]
        growth: { solver: jop-fastsp, measure: seconds, bound: n^2*m^3 + n^3*m, along: [n] }
      - name: jop-work-in-m
        source: Gonzalez, Leung and Pinedo, Theorem 6
        statement: The whole algorithm takes O(n²m³ + n³m) steps, as m grows.
        expect: loose
        growth: { solver: jop-fastsp, measure: work, bound: n^2*m^3 + n^3*m, along: [m] }
      - name: jop-time-in-m
        source: Gonzalez, Leung and Pinedo, Theorem 6
        statement: The whole algorithm takes O(n²m³ + n³m) time, as m grows.
        expect: loose
        growth: { solver: jop-fastsp, measure: seconds, bound: n^2*m^3 + n^3*m, along: [m] }
      - name: recurrence-equals-jop
        source: schedbench
        statement: The recurrence gives the total completion time of the paper's whole algorithm.
        expect: holds
        agree: [jop-fastsp, recurrence]
      - name: jop-memory
        source: schedbench
        statement: JOP over FastSP allocates O(nm) memory for each run of FastSP.
        expect: [tight, loose]
        profiles: [nightly, paper]
        growth: { solver: jop-fastsp, measure: allocated_bytes / sp_runs, bound: n*m }

  - name: deadlines-optimality
    title: How often and how far JOP misses the optimum
    family: deadlines-tight
    grid: { n: [4, 8, 16, 32], m: [1, 2, 4], speeds: [equal, uniform], free: 0.2 }
    seeds: 10
    solvers: [jop-fastsp, "sp:order=optimal", local-search, branch-and-bound]
    time-limit: 20
    timing: single
    profiles:
      nightly: { seeds: 50, solvers: [jop-sp, jop-fastsp, "sp:order=optimal", local-search, branch-and-bound] }
      paper: { grid: { n: [4, 8, 16, 32, 64], m: [1, 2, 4, 8], speeds: [equal, uniform, geometric], free: 0.2 }, seeds: 50 }
    claims:
      - name: jop-order-optimal
        source: Gonzalez, Leung and Pinedo, Theorem 3
        statement: JOP finds an optimal order of completion.
        expect: refuted
        optimal: { solver: jop-fastsp }
      - name: jop-sp-equals-jop-fastsp
        source: Gonzalez, Leung and Pinedo, section 5
        statement: JOP gives the same total completion time over SP as over FastSP.
        expect: holds
        profiles: [nightly, paper]
        agree: [jop-sp, jop-fastsp]
      - name: sp-optimal-given-order
        source: Gonzalez, Leung and Pinedo, Theorem 2
        statement: Given an optimal order of completion, SP builds an optimal schedule.
        expect: holds
        optimal: { solver: "sp:order=optimal" }
      - name: sp-preemptions
        source: Gonzalez, Leung and Pinedo, proof of Theorem 4
        statement: SP's schedules have at most n(2m − 2) preemptions.
        expect: holds
        every-row: { solvers: [jop-fastsp, "sp:order=optimal"], test: preemptions <= n * (2*m - 2) }
    plots:
      - { x: n, y: 100 * excess / optimum, label: above the optimum (%), solvers: [jop-fastsp, local-search], scale: linear }

  - name: deadlines-due-dates
    title: Section 6's objectives against the independent model
    family: deadlines-tight
    grid: { n: [4, 6], m: 3, free: 0.5, goal: weighted }
    seeds: 3
    solvers: [parametric, mip-highs]
    time-limit: 60
    timing: single
    profiles:
      quick: skip
      paper: { grid: { n: [4, 6, 8, 10, 12], m: 3, free: 0.5, goal: weighted }, seeds: 5 }
    claims:
      - name: parametric-exact
        source: schedbench
        statement: The parametric solver and the independent model prove the same weighted optimum.
        expect: holds
        agree: [parametric, mip-highs]

  - name: deadlines-recurrence-speed
    title: The recurrence against the paper's algorithm at n = 200
    family: deadlines-tight
    grid: { n: 200, m: 4 }
    seeds: 7
    solvers: [jop-fastsp, recurrence]
    time-limit: 30
    profiles: { quick: skip }
    claims:
      - name: recurrence-speed
        source: schedbench
        statement: The recurrence is at least 100 times faster than JOP over FastSP at n = 200, m = 4.
        expect: holds
        faster: { solver: recurrence, than: jop-fastsp, factor: 100 }

  - name: deadlines-recurrence-size
    title: The recurrence on large instances
    family: deadlines-tight
    grid: { n: [1000, 3000, 10000, 30000, 100000], m: 4 }
    seeds: 3
    solvers: [recurrence]
    time-limit: 30
    profiles: { quick: skip }
    claims:
      - name: recurrence-size
        source: schedbench
        statement: The recurrence schedules 10⁴ jobs and more within the time limit.
        expect: holds
        every-row: { test: objective > 0 and not hit_limit }
      - name: recurrence-memory
        source: schedbench
        statement: The recurrence allocates O(nm) memory.
        expect: tight
        growth: { solver: recurrence, measure: allocated_bytes, bound: n*m, along: [n] }

  - name: deadlines-memory
    title: Memory as the jobs and the machines grow
    family: deadlines-tight
    grid:
      - { n: [32, 64, 128, 256, 512], m: 4, speeds: geometric }
      - { n: 128, m: [4, 8, 16, 32, 64], speeds: geometric }
    seeds: 3
    solvers: [fastsp, recurrence, local-search]
    time-limit: 30
    timing: single
    profiles: { quick: skip }
    claims:
      - name: fastsp-memory
        source: schedbench
        statement: FastSP allocates O(nm) memory.
        expect: [tight, loose]
        growth: { solver: fastsp, measure: allocated_bytes, bound: n*m }
      - name: recurrence-memory-in-m
        source: schedbench
        statement: The recurrence allocates O(nm) memory, as m grows.
        expect: [tight, loose]
        growth: { solver: recurrence, measure: allocated_bytes, bound: n*m, along: [m] }
      - name: deadlines-local-search-memory
        source: schedbench
        statement: The local search allocates O(nm) memory.
        expect: [tight, loose]
        growth: { solver: local-search, measure: allocated_bytes, bound: n*m }

  - name: deadlines-exact
    title: Branch and bound against the mixed-integer model
    family: deadlines-tight
    grid: { n: [6, 9], m: 4 }
    seeds: 6
    solvers: [branch-and-bound, mip-highs]
    time-limit: 60
    profiles:
      quick: skip
      paper: { grid: { n: [12, 28], m: 4 } }
    claims:
      - name: deadlines-exact-agree
        source: schedbench
        statement: Branch and bound and the independent model prove the same optimum.
        expect: holds
        where: proven
        agree: [branch-and-bound, mip-highs]
      - name: branch-and-bound-speed
        source: schedbench
        statement: Branch and bound is at least 100 times faster than the mixed-integer model.
        expect: holds
        faster: { solver: branch-and-bound, than: mip-highs, factor: 100 }

  - name: deadlines-reach
    title: The sizes that branch and bound proves in 10 s
    family: deadlines-tight
    grid: { n: [20, 50, 100, 150], m: 4 }
    seeds: 3
    solvers: [branch-and-bound]
    time-limit: 10
    timing: single
    profiles:
      quick: skip
      paper: { grid: { n: [20, 50, 100, 150, 200, 250], m: 4 }, seeds: 5 }
    claims:
      - name: branch-and-bound-reach
        source: schedbench
        statement: Branch and bound proves tight instances with m = 4 and up to 100 jobs in 10 s.
        expect: holds
        where: n <= 100
        every-row: { test: proven }

  # --------------------------------------------------------------------------------------------------------------------
  # equal-tails: Vakhania

  - name: tails-ess-scaling
    title: The first ESS and the exact solver as n grows
    family: tails-wide
    grid: { n: [500, 1500, 5000, 15000, 50000], m: 4 }
    seeds: 3
    solvers: [ess, barriers]
    time-limit: 10
    profiles:
      nightly: { grid: { n: [1000, 3000, 10000, 30000, 100000, 300000], m: 4 } }
      paper: { grid: { n: [1000, 3000, 10000, 30000, 100000, 300000, 1000000, 3000000], m: 4 }, seeds: 10, time-limit: 60 }
    claims:
      - name: tails-ess-growth
        source: Vakhania, proof of Theorem 2
        statement: An extended Schrage schedule takes O(n log n).
        expect: tight
        growth: { solver: ess, measure: work, bound: n*log(n) }

  - name: tails-search-scaling
    title: Vakhania's search on random bounded tails, in n and in m
    family: tails-bounded
    grid:
      - { n: [250, 500, 1000, 2000, 4000], m: 4, load: 0.8 }
      - { n: 1000, m: [1, 2, 8, 16], load: 0.8 }
    seeds: 40
    solvers: [vakhania]
    timing: single
    time-limit: 10
    profiles:
      nightly:
        grid:
          - { n: [250, 1000, 2000, 4000, 8000, 16000], m: 4, load: 0.8 }
          - { n: 2000, m: [1, 2, 8, 16, 32, 64], load: 0.8 }
      paper:
        grid:
          - { n: [250, 1000, 4000, 16000, 64000, 256000], m: 4, load: 0.8 }
          - { n: 16000, m: [1, 2, 8, 16, 32, 64], load: 0.8 }
        seeds: 100
        time-limit: 60
    claims:
      - name: tails-search-growth
        source: Vakhania, Theorem 2
        statement: With bounded tails, the search takes O(mn log n).
        expect: [tight, loose]
        growth: { solver: vakhania, measure: work, bound: m*n*log(n) }
    plots:
      - { x: m, y: nodes, label: nodes of the search tree }

  - name: tails-nodes
    title: Nodes of the search against n and against the bound on the tails, on hard instances
    family: tails-tiled
    grid:
      - { n: [125, 250, 500, 1000, 2000], m: 2, qmax: 500 }
      - { n: 500, m: 2, qmax: [250, 1000, 2000, 4000] }
    seeds: 40
    solvers: [vakhania]
    timing: single
    time-limit: 10
    profiles:
      nightly:
        grid:
          - { n: [250, 500, 1000, 2000, 4000, 8000, 16000], m: 2, qmax: 500 }
          - { n: 2000, m: 2, qmax: [250, 1000, 2000, 4000, 8000] }
        seeds: 60
      paper:
        grid:
          - { n: [250, 1000, 4000, 16000, 64000, 256000], m: 2, qmax: 500 }
          - { n: 4000, m: 2, qmax: [250, 1000, 2000, 4000, 8000, 16000] }
        seeds: 100
        time-limit: 60
    claims:
      - name: tails-nodes-constant
        source: Vakhania, section 5
        statement: With bounded tails, the number of nodes does not depend on n.
        expect: tight
        growth: { solver: vakhania, measure: nodes, bound: 1, along: n }
      - name: tails-nodes-by-bound
        source: Vakhania, proof of Theorem 2
        statement: For fixed m and p, the number of nodes is at most cubic in the greatest tail.
        expect: loose
        growth: { solver: vakhania, measure: nodes, bound: qmax^3 }
    plots:
      - { x: n, y: nodes, label: nodes of the search tree }
      - { x: qmax, y: nodes, label: nodes of the search tree }

  - name: tails-unbounded
    title: The paper's open question, on tails that grow with n
    family: tails-tiled
    grid: { n: [40, 80, 160, 320, 640], m: 4 }
    seeds: 3
    solvers: [vakhania, barriers]
    time-limit: 10
    profiles:
      nightly: { grid: { n: [100, 200, 400, 800, 1600, 3200], m: 4 } }
      paper: { grid: { n: [100, 200, 400, 800, 1600, 3200, 6400], m: 4 }, seeds: 10, time-limit: 60 }
    claims:
      - name: tails-search-without-bound
        source: Vakhania, section 5 (an open question, not a claim)
        statement: The search keeps its O(n log n) for fixed m when tails are not bounded.
        expect: exceeded
        growth: { solver: vakhania, measure: work, bound: n*log(n) }
    plots:
      - { x: tail_range, y: nodes, label: nodes of the search tree, solvers: [vakhania] }

  - name: tails-prior-art
    title: The search against a polynomial exact method
    family: tails-bounded
    grid: { n: [50, 200, 800], m: 4 }
    seeds: 3
    solvers: [vakhania, difference-constraints, barriers]
    time-limit: 10
    profiles:
      nightly: { grid: { n: [50, 200, 800, 3200], m: 4 }, seeds: 5 }
      paper: { grid: { n: [50, 200, 800, 3200, 12800], m: 4 }, seeds: 10, time-limit: 60 }
    claims:
      - name: tails-search-beats-quadratic
        source: Vakhania, section 5
        statement: With bounded tails, the search is faster than repeated quadratic tests of feasibility.
        expect: holds
        faster: { solver: vakhania, than: difference-constraints }
      - name: tails-exact-solvers-agree
        source: schedbench
        statement: The two polynomial exact methods find the same makespan.
        expect: holds
        agree: [barriers, difference-constraints]

  - name: tails-misses-bounded
    title: How often the first ESS misses the optimum of tails-bounded
    family: tails-bounded
    grid: { n: 200, m: [1, 4, 64] }
    seeds: 20
    solvers: [ess, barriers]
    timing: single
    time-limit: 10
    profiles:
      nightly: { seeds: 100 }
      paper: { seeds: 1000 }
    claims:
      - name: tails-ess-optimal-bounded
        source: schedbench
        statement: The first ESS is already optimal on tails-bounded.
        expect: refuted
        optimal: { solver: ess }
      - name: tails-ess-within-p-bounded
        source: Vakhania, Lemma 4 and the proof of Theorem 1
        statement: The first ESS is less than p from the optimum, and from its own lower bound.
        expect: holds
        every-row: { solvers: [ess], test: excess < length and objective - bound < length }

  - name: tails-misses-wide
    title: How often the first ESS misses the optimum of tails-wide
    family: tails-wide
    grid: { n: 200, m: [1, 4, 64] }
    seeds: 20
    solvers: [ess, barriers]
    timing: single
    time-limit: 10
    profiles:
      nightly: { seeds: 100 }
      paper: { seeds: 1000 }
    claims:
      - name: tails-ess-optimal-wide
        source: schedbench
        statement: The first ESS is already optimal on tails-wide.
        expect: refuted
        optimal: { solver: ess }
      - name: tails-ess-within-p-wide
        source: Vakhania, Lemma 4 and the proof of Theorem 1
        statement: The first ESS is less than p from the optimum, and from its own lower bound.
        expect: holds
        every-row: { solvers: [ess], test: excess < length and objective - bound < length }

  - name: tails-misses-planted
    title: How often the first ESS misses the optimum of tails-planted
    family: tails-planted
    grid: { n: 200, m: [1, 4, 64] }
    seeds: 20
    solvers: [ess, barriers]
    timing: single
    time-limit: 10
    profiles:
      nightly: { seeds: 100 }
      paper: { seeds: 1000 }
    claims:
      - name: tails-ess-optimal-planted
        source: schedbench
        statement: The first ESS is already optimal on tails-planted.
        expect: refuted
        optimal: { solver: ess }
      - name: tails-ess-within-p-planted
        source: Vakhania, Lemma 4 and the proof of Theorem 1
        statement: The first ESS is less than p from the optimum, and from its own lower bound.
        expect: holds
        every-row: { solvers: [ess], test: excess < length and objective - bound < length }

  - name: tails-misses-tiled
    title: How often the first ESS and the search miss the optimum of tails-tiled
    family: tails-tiled
    grid: { n: 200, m: [1, 4, 64] }
    seeds: 10
    solvers: [ess, vakhania, "vakhania:backtrack=printed", barriers]
    timing: single
    time-limit: 10
    profiles:
      nightly: { seeds: 100 }
      paper: { seeds: 1000 }
    claims:
      - name: tails-ess-optimal-tiled
        source: schedbench
        statement: The first ESS is already optimal on tails-tiled.
        expect: refuted
        optimal: { solver: ess }
      - name: tails-ess-within-p-tiled
        source: Vakhania, Lemma 4 and the proof of Theorem 1
        statement: The first ESS is less than p from the optimum, and from its own lower bound.
        expect: holds
        every-row: { solvers: [ess], test: excess < length and objective - bound < length }
      - name: tails-search-optimal
        source: Vakhania, Theorem 1 and section 4
        statement: The search finds an optimal schedule, with Backtrack following Lemma 12.
        expect: refuted
        optimal: { solver: vakhania }
      - name: tails-printed-search-optimal
        source: Vakhania, section 4
        statement: The search finds an optimal schedule, with Backtrack as printed.
        expect: refuted
        optimal: { solver: "vakhania:backtrack=printed" }

  - name: tails-misses-small
    title: How often the search misses on small random instances
    family: tails-wide
    grid: { n: 9, m: [1, 2, 3], length: 5 }
    seeds: 3000
    solvers: [vakhania, "vakhania:backtrack=printed", barriers]
    timing: single
    time-limit: 10
    profiles:
      quick: skip
      paper: { seeds: 20000 }
    claims:
      - name: tails-search-optimal-small
        source: Vakhania, Theorem 1 and section 4
        statement: The search is optimal on nine random jobs, with Backtrack following Lemma 12.
        expect: refuted
        optimal: { solver: vakhania }
      - name: tails-printed-search-optimal-small
        source: Vakhania, section 4
        statement: The search is optimal on nine random jobs, with Backtrack as printed.
        expect: refuted
        optimal: { solver: "vakhania:backtrack=printed" }

  - name: tails-million-bounded
    title: A million jobs of tails-bounded, solved exactly
    family: tails-bounded
    grid: { n: 1000000, m: [1, 4, 64] }
    seeds: 5
    solvers: [barriers]
    sort-baseline: true
    time-limit: 10
    profiles:
      quick: skip
      paper: { seeds: 10 }
    claims:
      - name: tails-barriers-speed-bounded
        source: schedbench
        statement: barriers takes at most 5 times as long as Array.Sort on n random 64-bit keys.
        expect: holds
        median: { solver: barriers, measure: seconds / array_sort_seconds, at-most: 5 }
      - name: tails-barriers-memory-bounded
        source: schedbench
        statement: barriers proves the optimum with at most 150 bytes a job, its schedule included.
        expect: holds
        every-row: { test: proven and allocated_bytes <= 150 * n }

  - name: tails-million-wide
    title: A million jobs of tails-wide, solved exactly
    family: tails-wide
    grid: { n: 1000000, m: [1, 4, 64] }
    seeds: 5
    solvers: [barriers]
    sort-baseline: true
    time-limit: 10
    profiles:
      quick: skip
      paper: { seeds: 10 }
    claims:
      - name: tails-barriers-speed-wide
        source: schedbench
        statement: barriers takes at most 5 times as long as Array.Sort on n random 64-bit keys.
        expect: holds
        median: { solver: barriers, measure: seconds / array_sort_seconds, at-most: 5 }
      - name: tails-barriers-memory-wide
        source: schedbench
        statement: barriers proves the optimum with at most 150 bytes a job, its schedule included.
        expect: holds
        every-row: { test: proven and allocated_bytes <= 150 * n }

  - name: tails-million-planted
    title: A million jobs of tails-planted, solved exactly
    family: tails-planted
    grid: { n: 1000000, m: [1, 4, 64] }
    seeds: 5
    solvers: [barriers]
    sort-baseline: true
    time-limit: 10
    profiles:
      quick: skip
      paper: { seeds: 10 }
    claims:
      - name: tails-barriers-speed-planted
        source: schedbench
        statement: barriers takes at most 5 times as long as Array.Sort on n random 64-bit keys.
        expect: holds
        median: { solver: barriers, measure: seconds / array_sort_seconds, at-most: 5 }
      - name: tails-barriers-memory-planted
        source: schedbench
        statement: barriers proves the optimum with at most 150 bytes a job, its schedule included.
        expect: holds
        every-row: { test: proven and allocated_bytes <= 150 * n }

  - name: tails-million-tiled
    title: A million jobs of tails-tiled, solved exactly
    family: tails-tiled
    grid: { n: 1000000, m: [1, 4, 64] }
    seeds: 5
    solvers: [barriers]
    sort-baseline: true
    time-limit: 10
    profiles:
      quick: skip
      paper: { seeds: 10 }
    claims:
      - name: tails-barriers-speed-tiled
        source: schedbench
        statement: barriers takes at most 5 times as long as Array.Sort on n random 64-bit keys.
        expect: holds
        median: { solver: barriers, measure: seconds / array_sort_seconds, at-most: 5 }
      - name: tails-barriers-memory-tiled
        source: schedbench
        statement: barriers proves the optimum with at most 150 bytes a job, its schedule included.
        expect: holds
        every-row: { test: proven and allocated_bytes <= 150 * n }

  - name: tails-cp-sat
    title: barriers against CP-SAT
    family: tails-tiled
    grid: { n: 200, m: [1, 4] }
    seeds: 3
    solvers: [barriers, cp-sat]
    time-limit: 2
    profiles:
      quick: skip
      paper: { grid: { n: [25, 50, 100, 200], m: [1, 4, 64] }, seeds: 5, time-limit: 10 }
    claims:
      - name: tails-barriers-beats-cp-sat
        source: schedbench
        statement: At n = 200, barriers is at least 100 times faster than CP-SAT.
        expect: holds
        faster: { solver: barriers, than: cp-sat, factor: 100 }

  # --------------------------------------------------------------------------------------------------------------------
  # equal-preemptive: Baptiste, Chrobak, Dürr and Sourd

  - name: preemptive-lp-size
    title: The size of the paper's LP, and the preemptions in its schedules
    family: preemptive-uniform
    grid:
      - { n: [16, 32, 64, 128, 256], m: 4 }
      - { n: 64, m: [2, 8, 16, 32] }
    seeds: 3
    solvers: [lp-highs, decompose]
    time-limit: 20
    timing: single
    profiles:
      nightly:
        grid:
          - { n: [100, 200, 400, 800, 1600], m: 4 }
          - { n: 100, m: [2, 8, 16, 32] }
      paper:
        grid: { n: [50, 100, 200, 400, 800], m: [2, 4, 8, 16, 32] }
        time-limit: 120
    claims:
      - name: preemptive-lp-size
        source: Baptiste, Chrobak, Dürr and Sourd, section 3
        statement: The LP has O(mn) size.
        expect: tight
        growth: { solver: lp-highs, measure: nonzeros, bound: m*n }
      - name: preemptive-lp-preemptions
        source: Baptiste, Chrobak, Dürr and Sourd, section 4
        statement: Each job is preempted at most m − 1 times.
        expect: holds
        every-row: { solvers: [lp-highs], test: max_preemptions <= m - 1 }

  - name: preemptive-engines
    title: GLOP against HiGHS on the paper's LP
    family: preemptive-uniform
    grid: { n: [25, 50, 100, 200, 400], m: 4 }
    seeds: 2
    solvers: [lp-glop, lp-highs, "lp-highs:method=ipm", decompose]
    time-limit: 20
    profiles:
      nightly:
        grid: { n: [100, 200, 400, 800, 1600], m: 4 }
        seeds: 5
      paper:
        grid: { n: [100, 200, 400, 800, 1600, 3200, 6400], m: 4 }
        time-limit: 200
    claims:
      - name: preemptive-engines-agree
        source: Baptiste, Chrobak, Dürr and Sourd, Theorem 5
        statement: GLOP, HiGHS by either method, and decompose find the same optimum.
        expect: holds
        agree: [lp-glop, lp-highs, "lp-highs:method=ipm", decompose]
      - name: preemptive-highs-beats-glop
        source: schedbench
        statement: HiGHS' simplex is faster than GLOP at the largest n.
        expect: holds
        profiles: [nightly, paper]
        faster: { solver: lp-highs, than: lp-glop }
      - name: preemptive-simplex-beats-ipm
        source: schedbench
        statement: With 4 machines, HiGHS' simplex is faster than its interior point method.
        expect: holds
        profiles: [nightly, paper]
        faster: { solver: lp-highs, than: "lp-highs:method=ipm" }

  - name: preemptive-engines-machines
    title: GLOP against HiGHS as machines are added
    family: preemptive-uniform
    grid: { n: 64, m: [2, 4, 8, 16] }
    seeds: 1
    solvers: [lp-glop, lp-highs, "lp-highs:method=ipm", decompose]
    time-limit: 20
    profiles:
      nightly: { grid: { n: 100, m: [2, 4, 8, 16, 32] }, seeds: 5 }
      paper: { grid: { n: 200, m: [2, 4, 8, 16, 32] }, time-limit: 200 }
    claims:
      - name: preemptive-engines-agree-machines
        source: Baptiste, Chrobak, Dürr and Sourd, Theorem 5
        statement: The engines and decompose agree for every m.
        expect: holds
        agree: [lp-glop, lp-highs, "lp-highs:method=ipm", decompose]
      - name: preemptive-highs-beats-glop-machines
        source: schedbench
        statement: HiGHS' simplex is faster than GLOP at the largest m.
        expect: holds
        profiles: [nightly, paper]
        faster: { solver: lp-highs, than: lp-glop }
      - name: preemptive-highs-lead-grows
        source: schedbench
        statement: The lead of HiGHS' simplex over GLOP grows with m.
        expect: holds
        profiles: [nightly, paper]
        lead-grows: { solver: lp-highs, over: lp-glop, along: m, measure: seconds }
      - name: preemptive-simplex-beats-ipm-machines
        source: schedbench
        statement: At the largest m too, HiGHS' simplex is faster than its interior point method.
        expect: holds
        profiles: [nightly, paper]
        faster: { solver: lp-highs, than: "lp-highs:method=ipm" }

  - name: preemptive-bursts
    title: The exact solvers on bursty arrivals
    family: preemptive-bursty
    grid: { n: 100, m: [2, 4], load: [0.3, 0.8], spread: 3 }
    seeds: 3
    solvers: [lp-glop, lp-highs, decompose, "decompose:effort=0"]
    time-limit: 20
    timing: single
    profiles:
      nightly: { grid: { n: 120, m: [2, 4, 8], load: [0.3, 0.8], spread: [1, 3] } }
      paper: { seeds: 30 }
    claims:
      - name: preemptive-bursts-agree
        source: Baptiste, Chrobak, Dürr and Sourd, Theorem 5
        statement: The engines and decompose, with exchanges or without, agree on bursty arrivals.
        expect: holds
        agree: [lp-glop, lp-highs, decompose, "decompose:effort=0"]

  - name: preemptive-preemptions
    title: Preemptions in optimal schedules, against n and m
    family: preemptive-uniform
    grid:
      - { n: [1000, 2000, 4000, 8000, 16000], m: 4, load: 0.9, length: 10000 }
      - { n: 16000, m: [2, 8, 16, 32, 64], load: 0.9, length: 10000 }
    seeds: 3
    solvers: [decompose]
    time-limit: 20
    timing: single
    profiles:
      nightly:
        grid: { n: [4000, 8000, 16000, 32000, 64000], m: [2, 4, 8, 16, 32, 64], load: 0.9, length: 10000 }
      paper:
        grid: { n: [4000, 16000, 64000, 128000, 256000], m: [2, 4, 8, 16, 32, 64, 128], load: [0.8, 0.9, 0.95], length: 10000 }
        time-limit: 200
    claims:
      - name: preemptive-linear-preemptions
        source: Baptiste, Chrobak, Dürr and Sourd, section 4 (an open question)
        statement: On random arrivals, n preemptions suffice for an optimal schedule, whatever m is.
        expect: holds
        every-row: { test: proven == 1 and preemptions <= n }
    plots:
      - { x: n, y: preemptions, label: preemptions }
      - { x: m, y: preemptions / n, label: preemptions a job, scale: linear }

  - name: preemptive-greedy-gap
    title: What preemption gains, against load
    family: preemptive-uniform
    grid: { n: 5000, m: [2, 4, 16], load: [0.2, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 0.95, 1, 1.1] }
    seeds: 3
    solvers: [greedy, decompose]
    time-limit: 20
    timing: single
    profiles:
      nightly:
        grid: { n: 50000, m: [2, 4, 16], load: [0.2, 0.4, 0.5, 0.6, 0.7, 0.8, 0.85, 0.9, 0.95, 1, 1.1] }
      paper: { seeds: 30 }
    claims:
      - name: preemptive-greedy-optimal
        source: schedbench
        statement: The best schedule without preemption is optimal.
        expect: refuted
        optimal: { solver: greedy }
      - name: preemptive-greedy-gap
        source: schedbench
        statement: On random arrivals, the greedy's flow time is within 2% of the optimum at every load.
        expect: holds
        every-row: { solvers: [greedy], test: excess <= 0.02 * (flow_time - excess) }
    plots:
      - { x: load, y: 100 * excess / (flow_time - excess), label: gap in flow time (%), solvers: [greedy], scale: linear }

  - name: preemptive-decompose
    title: decompose against one LP, at load 0.8
    family: preemptive-uniform
    grid: { n: 20000, m: 4, load: 0.8 }
    seeds: 3
    solvers: [decompose, "decompose:effort=0", lp-highs]
    time-limit: 120
    profiles:
      quick: skip
      paper: { seeds: 10 }
    claims:
      - name: preemptive-decompose-speed
        source: schedbench
        statement: At n = 20,000, m = 4 and load 0.8, decompose is at least 10 times faster than lp-highs.
        expect: holds
        faster: { solver: decompose, than: lp-highs, factor: 10 }
      - name: preemptive-decompose-agrees
        source: schedbench
        statement: It finds the optimum of the whole LP.
        expect: holds
        agree: [decompose, "decompose:effort=0", lp-highs]

  - name: preemptive-overload
    title: decompose against one LP, where the queue does not empty
    family: preemptive-uniform
    grid: { n: 2000, m: 4, load: [1, 1.5] }
    seeds: 3
    solvers: [decompose, lp-highs]
    time-limit: 120
    profiles:
      quick: skip
      paper: { grid: { n: 4000, m: 4, load: [1, 1.05, 1.5, 4] }, seeds: 6 }
    claims:
      - name: preemptive-overload-speed
        source: schedbench
        statement: From load 1 up, decompose is no slower than one LP.
        expect: holds
        faster: { solver: decompose, than: lp-highs }
      - name: preemptive-overload-agrees
        source: schedbench
        statement: It finds the optimum of the whole LP there too.
        expect: holds
        agree: [decompose, lp-highs]

  - name: preemptive-scaling
    title: decompose up to a million jobs
    family: preemptive-uniform
    grid: { n: [62500, 125000, 250000, 500000, 1000000], m: 4, load: 0.8 }
    seeds: 5
    solvers: [decompose, greedy]
    time-limit: 20
    profiles:
      quick: skip
      paper: { seeds: 10 }
    claims:
      - name: preemptive-decompose-time
        source: schedbench
        statement: At load 0.8, decompose takes linear time.
        expect: tight
        growth: { solver: decompose, measure: seconds, bound: n }
      - name: preemptive-decompose-work
        source: schedbench
        statement: At load 0.8, decompose takes a linear number of steps.
        expect: tight
        growth: { solver: decompose, measure: work, bound: n }
      - name: preemptive-decompose-memory
        source: schedbench
        statement: At load 0.8, decompose takes linear memory.
        expect: tight
        growth: { solver: decompose, measure: allocated_bytes, bound: n }

  # --------------------------------------------------------------------------------------------------------------------
  # ordered-completion: Kravchenko and Werner

  - name: ordered-size
    title: The size of the paper's LP, and of the compact one
    family: ordered-agreeable
    grid:
      - { n: [2, 4, 8, 16, 32], m: 1, deadlines: 0, objective: weighted-tardiness, tightness: 0, load: 0.3 }
    seeds: 3
    solvers: [paper-lp-glop, compact-lp-glop]
    timing: single
    time-limit: 60
    profiles:
      nightly:
        grid:
          - { n: [2, 4, 8, 16, 32], m: 1, deadlines: 0, objective: weighted-tardiness, tightness: 0, load: 0.3 }
          - { n: 16, m: [2, 4, 8, 16], deadlines: 0, objective: weighted-tardiness, tightness: 0, load: 0.3 }
      paper:
        grid:
          - { n: [4, 8, 16, 32, 64], m: 1, deadlines: 0, objective: weighted-tardiness, tightness: 0, load: 0.3 }
          - { n: 16, m: [2, 4, 8, 16], deadlines: 0, objective: weighted-tardiness, tightness: 0, load: 0.3 }
        time-limit: 300
    claims:
      # At the sizes that can be solved, lower-order terms still bend a fitted exponent. So the constants are explicit.
      - name: ordered-paper-lp-size
        source: Kravchenko and Werner, section 2
        statement: The LP has O(mn²z) variables and constraints, namely at most (m + 1)n²z / 2 and terms of lower order.
        expect: holds
        every-row:
          solvers: [paper-lp-glop]
          test: rows + columns <= (m + 1) * z * n * (n + 1) / 2 + (m + 2) * n * z + 2 * z + 6 * n
      - name: ordered-paper-lp-size-is-reached
        source: Kravchenko and Werner, section 2
        statement: The bound is reached. With releases in order and no deadlines, the LP has at least mn²z / 10 variables.
        expect: holds
        every-row: { solvers: [paper-lp-glop], test: columns >= m * n^2 * z / 10 }
      - name: ordered-compact-lp-size
        source: schedbench
        statement: For fixed m, the compact LP has O(n²) entries.
        expect: tight
        growth: { solver: compact-lp-glop, measure: nonzeros, bound: m * n^2, along: [n] }
      - name: ordered-compact-lp-size-in-m
        source: schedbench
        statement: For fixed n, the compact LP has O(m) entries.
        expect: tight
        profiles: [nightly, paper]
        growth: { solver: compact-lp-glop, measure: nonzeros, bound: m * n^2, along: [m] }

  - name: ordered-theorem-2
    title: Are the completion times of the paper's LP achievable?
    family: ordered-shuffled
    grid:
      n: [4, 7]
      m: [1, 3]
      load: 1.5
      objective: [weighted-completion, weighted-tardiness, max-lateness, makespan, total-cost, max-cost]
    seeds: 2
    solvers: [paper-lp-highs, compact-lp-highs, lazy-cuts]
    timing: single
    time-limit: 30
    profiles:
      nightly: { seeds: 20 }
      paper:
        grid:
          n: [4, 7, 12]
          m: [1, 2, 4]
          load: [0.6, 1.5]
          objective: [weighted-completion, weighted-tardiness, max-lateness, makespan, total-cost, max-cost]
    claims:
      - name: ordered-theorem-2
        source: Kravchenko and Werner, Theorem 2
        statement: With C_j a time by which job j is done, a schedule meets the completion times of the corrected LP.
        expect: holds
        every-row: { solvers: [paper-lp-highs], test: shortfall <= 0.000001 and proven == 1 }
      - name: ordered-models-agree
        source: schedbench
        statement: The paper's LP, the compact LP and the lazy cuts have the same optimum.
        expect: holds
        agree: [paper-lp-highs, compact-lp-highs, lazy-cuts]

  - name: ordered-as-printed
    title: The paper's LP with its misprints left in
    family: ordered-shuffled
    grid: { n: 5, m: 2, load: [0.8, 1.5], deadlines: 0, tightness: 0.8, objective: weighted-tardiness }
    seeds: 10
    solvers:
      - paper-lp-highs
      - paper-lp-highs:misprint=range-of-k
      - paper-lp-highs:misprint=start-at-due
      - paper-lp-highs:misprint=closed-tardiness
    timing: single
    time-limit: 10
    profiles:
      nightly: { seeds: 100 }
    claims:
      - name: ordered-printed-range-of-k
        source: Kravchenko and Werner, (2.5) and (2.6)
        statement: With k from 1, as printed, the LP's value is the optimum.
        expect: refuted
        every-row: { solvers: ["paper-lp-highs:misprint=range-of-k"], test: abs(lp_objective - optimum) <= 0.0001 }
      - name: ordered-printed-start-at-due
        source: Kravchenko and Werner, (3.8)
        statement: With v(j) taken from the due date, as printed, the LP's value is the optimum.
        expect: refuted
        every-row: { solvers: ["paper-lp-highs:misprint=start-at-due"], test: abs(lp_objective - optimum) <= 0.0001 }
      - name: ordered-closed-tardiness
        source: schedbench
        statement: The closed formula for w_j T_j could replace the objective (3.1), which the paper does not claim.
        expect: refuted
        every-row: { solvers: ["paper-lp-highs:misprint=closed-tardiness"], test: abs(lp_objective - optimum) <= 0.0001 }

  - name: ordered-paper-engines
    title: GLOP against HiGHS on the paper's LP
    family: ordered-agreeable
    grid: { n: [4, 6, 8], m: 4 }
    seeds: 3
    solvers: [paper-lp-glop, paper-lp-highs]
    time-limit: 60
    profiles:
      nightly: { grid: { n: [6, 10, 16], m: 4 }, seeds: 8 }
      paper: { grid: { n: [6, 10, 16, 22, 30], m: 4 } }
    claims:
      - name: ordered-paper-engines-agree
        source: schedbench
        statement: GLOP and HiGHS find the same optimum of the paper's LP.
        expect: holds
        agree: [paper-lp-glop, paper-lp-highs]
      - name: ordered-paper-highs-faster
        source: schedbench
        statement: HiGHS solves the paper's LP at least twice as fast as GLOP.
        expect: refuted
        profiles: [nightly, paper]
        faster: { solver: paper-lp-highs, than: paper-lp-glop, factor: 2 }

  - name: ordered-compact-engines
    title: GLOP against HiGHS on the compact LP
    family: ordered-agreeable
    grid: { n: [5, 10, 20], m: 4 }
    seeds: 3
    solvers: [compact-lp-glop, compact-lp-highs, lazy-cuts]
    time-limit: 60
    profiles:
      nightly: { grid: { n: [20, 40, 80], m: 4 }, seeds: 15 }
      paper: { grid: { n: [10, 20, 40, 80, 160], m: 4 } }
    claims:
      - name: ordered-compact-engines-agree
        source: schedbench
        statement: GLOP and HiGHS find the same optimum of the compact LP, and so do the lazy cuts.
        expect: holds
        agree: [compact-lp-glop, compact-lp-highs, lazy-cuts]
      - name: ordered-compact-highs-faster
        source: schedbench
        statement: HiGHS solves the compact LP faster than GLOP.
        expect: holds
        profiles: [nightly, paper]
        faster: { solver: compact-lp-highs, than: compact-lp-glop }

  - name: ordered-speedup
    title: The default solver against the paper's LP
    family: ordered-agreeable
    grid: { n: 20, m: 4 }
    seeds: 15
    solvers: [paper-lp-highs, compact-lp-highs, lazy-cuts]
    time-limit: 120
    profiles:
      quick: skip
      paper: { seeds: 50 }
    claims:
      - name: ordered-default-100-times-faster
        source: schedbench
        statement: At n = 20 and m = 4, lazy-cuts is at least 100 times faster than the paper's LP, schedule included.
        expect: holds
        faster: { solver: lazy-cuts, than: paper-lp-highs, factor: 100 }

  - name: ordered-reach
    title: How far the default solver reaches
    family: ordered-agreeable
    grid:
      - { n: [200, 2000, 10000], m: 4, load: 0.8 }
      - { n: [200, 500], m: 4, load: 1.2 }
    seeds: 3
    solvers: [lazy-cuts]
    timing: single
    time-limit: 60
    memory-limit: 1024
    profiles:
      quick: skip
      paper:
        grid:
          - { n: [200, 2000, 10000, 30000], m: 4, load: 0.8 }
          - { n: [200, 500, 1000, 2000], m: 4, load: 1.2 }
    claims:
      - name: ordered-200-jobs
        source: schedbench
        statement: With m = 4, lazy-cuts proves the optimum for 200 jobs and more within a minute and 1 GB.
        expect: holds
        every-row: { test: proven == 1 and seconds <= 60 and peak_bytes <= 10^9 }

  - name: ordered-free-order
    title: Local search against the best order
    family: ordered-shuffled
    grid: { n: 6, m: 2, load: 2, order: any, objective: [weighted-completion, weighted-tardiness] }
    seeds: 4
    solvers: [order-search, order-branching]
    timing: single
    time-limit: 60
    profiles:
      nightly: { grid: { n: [6, 8], m: 2, load: 2, order: any, objective: [weighted-completion, weighted-tardiness] }, seeds: 10 }
      paper: { seeds: 100 }
    claims:
      - name: ordered-local-search-is-close
        source: schedbench
        statement: On a few jobs, the local search is within 1% of the best order in the median.
        expect: holds
        median: { solver: order-search, measure: "excess / max(optimum, 1)", at-most: 0.01 }

  - name: ordered-against-equal-preemptive
    title: Kravchenko and Werner against Baptiste, Chrobak, Dürr and Sourd
    family: preemptive-bursty
    grid: { n: [10, 40], m: [2, 4] }
    seeds: 3
    solvers: [lp-highs, via-ordered]
    timing: single
    time-limit: 30
    profiles:
      nightly: { grid: { n: [10, 40, 160], m: [2, 4, 8] }, seeds: 5 }
      paper: { seeds: 50 }
    claims:
      - name: ordered-equals-equal-preemptive
        source: Kravchenko and Werner, and Baptiste, Chrobak, Dürr and Sourd
        statement: With equal jobs, equal speeds and release order, the optimum is that of equal-preemptive.
        expect: holds
        agree: [lp-highs, via-ordered]

  - name: ordered-against-uniform-deadlines
    title: Kravchenko and Werner against Gonzalez, Leung and Pinedo
    family: deadlines-tight
    grid: { n: [4, 7], m: [2, 3], free: 0.3 }
    seeds: 3
    solvers: [branch-and-bound, via-ordered]
    timing: single
    time-limit: 30
    profiles:
      nightly: { grid: { n: [4, 6, 8], m: [1, 2, 4], free: 0.3 }, seeds: 20 }
      paper: { seeds: 200 }
    claims:
      - name: ordered-equals-uniform-deadlines
        source: Kravchenko and Werner, and Gonzalez, Leung and Pinedo
        statement: With no release dates and the best order, the optimum is that of uniform-deadlines.
        expect: holds
        agree: [branch-and-bound, via-ordered]

  # --------------------------------------------------------------------------------------------------------------------
  # fixed-intervals: Nakajima, Hakimi and Lenstra

  - name: intervals-fst-search
    title: Unit FST, by scan, by bisection and in one pass
    family: intervals-grouped
    grid: { n: [1000, 2000, 4000, 8000, 16000, 32000] }
    seeds: 3
    solvers: [fst-scan, fst-bisection, fst-one-pass]
    time-limit: 10
    profiles:
      nightly: { grid: { n: [4000, 16000, 32000, 64000, 128000, 256000] }, seeds: 4 }
      paper: { grid: { n: [4000, 16000, 64000, 256000, 1000000, 4000000] }, seeds: 5, time-limit: 120 }
    claims:
      - name: fst-cost-is-convex
        source: Nakajima, Hakimi and Lenstra, Theorem 5
        statement: C_m is a convex function of the number of fast machines m.
        expect: holds
        every-row: { solvers: [fst-scan], test: least_curvature >= 0 }
      - name: fst-bisection-iterations
        source: Nakajima, Hakimi and Lenstra, Theorem 5
        statement: Bisection takes at most ⌈log₂(n′+1)⌉ iterations.
        expect: holds
        every-row: { solvers: [fst-bisection], test: iterations <= ceil(log2(largest_group + 1)) }
      - name: fst-bisection-growth
        source: Nakajima, Hakimi and Lenstra, Theorem 5
        statement: With bisection, unit FST takes O(n log n) steps.
        expect: tight
        growth: { solver: fst-bisection, measure: work, bound: n*log(n) }
      - name: fst-one-pass-growth
        source: Nakajima, Hakimi and Lenstra, the note after Theorem 5
        statement: Once the data are sorted, all ℓ_m together take O(n) steps.
        expect: tight
        growth: { solver: fst-one-pass, measure: search_work, bound: n }
      - name: fst-searches-agree
        source: schedbench
        statement: The scan, bisection and the single pass find the same cost.
        expect: holds
        agree: [fst-scan, fst-bisection, fst-one-pass]
      - name: fst-bisection-lead
        source: Nakajima, Hakimi and Lenstra, Theorem 5
        statement: Bisection's lead over the scan grows with n.
        expect: holds
        lead-grows: { solver: fst-bisection, over: fst-scan, along: n, measure: work }
    plots:
      - { curves: [fst-scan, fst-bisection], title: Cost against the number of fast machines }

  - name: intervals-fst-few-dates
    title: Unit FST on 20 release dates, where the groups grow like n
    family: intervals-grouped
    grid: { n: [500, 1000, 2000, 4000, 8000, 16000], groups: 20, longest: 10, ratio: 5 }
    seeds: 3
    solvers: [fst-scan, fst-bisection]
    timing: single
    time-limit: 10
    profiles:
      nightly: { grid: { n: [2000, 4000, 8000, 16000, 32000, 64000], groups: 20, longest: 10, ratio: 5 } }
    claims:
      - name: fst-scan-growth
        source: Nakajima, Hakimi and Lenstra, section 5
        statement: Trying every m takes O(n²) steps.
        expect: tight
        growth: { solver: fst-scan, measure: search_work, bound: n^2 }
      - name: fst-bisection-growth-few-dates
        source: Nakajima, Hakimi and Lenstra, Theorem 5
        statement: Bisection stays at O(n log n) steps where the scan needs n².
        expect: tight
        growth: { solver: fst-bisection, measure: work, bound: n*log(n) }

  - name: intervals-one-pass-grouped
    title: fst-one-pass against Array.Sort, on large release groups
    family: intervals-grouped
    grid: { n: [1000000, 10000000] }
    seeds: 3
    solvers: [fst-one-pass]
    sort-baseline: true
    time-limit: 60
    profiles:
      quick: skip
      paper: { seeds: 5 }
    claims:
      - name: fst-one-pass-time-grouped
        source: schedbench
        statement: fst-one-pass, schedule included, takes at most twice as long as Array.Sort on n random 64-bit keys.
        expect: holds
        median: { solver: fst-one-pass, measure: seconds / array_sort_seconds, at-most: 2 }
      - name: fst-one-pass-memory-grouped
        source: schedbench
        statement: fst-one-pass allocates at most 100 bytes a task.
        expect: holds
        median: { solver: fst-one-pass, measure: allocated_bytes / n, at-most: 100 }

  - name: intervals-one-pass-scattered
    title: fst-one-pass against Array.Sort, with nearly all release dates different
    family: intervals-random
    grid: { n: [1000000, 10000000], unit: true, longest: 1000000, overlap: 1000 }
    seeds: 3
    solvers: [fst-one-pass]
    sort-baseline: true
    time-limit: 60
    profiles:
      quick: skip
      paper: { seeds: 5 }
    claims:
      - name: fst-one-pass-time-scattered
        source: schedbench
        statement: With widely scattered releases too, fst-one-pass takes at most twice as long as Array.Sort.
        expect: holds
        median: { solver: fst-one-pass, measure: seconds / array_sort_seconds, at-most: 2 }
      - name: fst-one-pass-memory-scattered
        source: schedbench
        statement: With widely scattered releases too, fst-one-pass allocates at most 100 bytes a task.
        expect: holds
        median: { solver: fst-one-pass, measure: allocated_bytes / n, at-most: 100 }

  - name: intervals-fst-equal-releases
    title: FST with equal releases
    family: intervals-equal-releases
    grid: { n: [1000, 2000, 4000, 8000, 16000], starts: fixed }
    seeds: 3
    solvers: [fst-equal-releases, fst-one-pass]
    timing: single
    time-limit: 10
    claims:
      - name: fst-equal-releases-growth
        source: Nakajima, Hakimi and Lenstra, Theorem 3
        statement: FST with equal releases takes O(n) steps.
        expect: tight
        growth: { solver: fst-equal-releases, measure: work, bound: n }
      - name: fst-equal-releases-agree
        source: Nakajima, Hakimi and Lenstra, Theorem 3
        statement: With equal releases, n slow machines are optimal.
        expect: holds
        agree: [fst-equal-releases, fst-one-pass]

  - name: intervals-vst-unit
    title: Unit VST with equal releases, one m at a time and all at once
    family: intervals-equal-releases
    grid: { n: [64, 128, 256, 512, 1024] }
    seeds: 3
    solvers: [vst-scan, vst-unit, vst-radix]
    time-limit: 10
    profiles:
      nightly: { grid: { n: [128, 256, 512, 1024, 2048, 4096] } }
      paper: { grid: { n: [256, 512, 1024, 2048, 4096, 8192, 16384] }, seeds: 5, time-limit: 120 }
    claims:
      - name: vst-unit-agrees
        source: Nakajima, Hakimi and Lenstra, Theorem 4
        statement: One schedule on n fast machines gives the cost that solving for each m does.
        expect: holds
        agree: [vst-scan, vst-unit, vst-radix]
      - name: vst-cost-is-convex
        source: Nakajima, Hakimi and Lenstra, the note after Theorem 4
        statement: In unit VST with equal releases, C_m is convex.
        expect: holds
        every-row: { solvers: [vst-scan], test: least_curvature >= 0 }
      - name: vst-scan-growth
        source: Nakajima, Hakimi and Lenstra, section 4
        statement: Solving for each m in turn takes O(n² log n) steps.
        expect: tight
        growth: { solver: vst-scan, measure: work, bound: n^2*log(n) }
      - name: vst-unit-growth
        source: Nakajima, Hakimi and Lenstra, Theorem 4
        statement: The VST algorithm takes O(n log n) steps.
        expect: tight
        growth: { solver: vst-unit, measure: work, bound: n*log(n) }
      - name: vst-unit-lead
        source: Nakajima, Hakimi and Lenstra, section 4
        statement: The VST algorithm's lead over solving for each m grows with n.
        expect: holds
        lead-grows: { solver: vst-unit, over: vst-scan, along: n, measure: work }

  - name: intervals-3-partition
    title: The reduction from 3-PARTITION
    family: intervals-3-partition
    grid: { t: [2, 3, 4], answer: ["yes", "no"] }
    seeds: 3
    solvers: [cp-sat, mip-highs]
    timing: single
    time-limit: 30
    profiles:
      nightly: { grid: { t: [2, 3, 4, 6, 8], answer: ["yes", "no"] }, seeds: 5 }
      paper: { seeds: 50 }
    claims:
      - name: theorem-1-forward
        source: Nakajima, Hakimi and Lenstra, Theorem 1
        statement: If the 3-PARTITION instance is solvable, some schedule costs at most 3t.
        expect: holds
        where: solvable > 0
        every-row: { test: objective <= threshold }
      - name: theorem-1-converse
        source: Nakajima, Hakimi and Lenstra, Theorem 1
        statement: If the 3-PARTITION instance is not solvable, every schedule costs more than 3t.
        expect: holds
        where: solvable < 1
        every-row: { test: bound > threshold }

  - name: intervals-matching
    title: The reduction from NUMERICAL MATCHING WITH TARGET SUMS, with the misprint corrected
    family: intervals-matching
    grid: { t: [2, 3, 4], answer: ["yes", "no"] }
    seeds: 3
    solvers: [cp-sat, mip-highs]
    timing: single
    time-limit: 30
    profiles:
      nightly: { grid: { t: [2, 3, 4, 6, 8], answer: ["yes", "no"] }, seeds: 5 }
      paper: { seeds: 50 }
    claims:
      - name: theorem-2-forward
        source: Nakajima, Hakimi and Lenstra, Theorem 2, with b-tasks for h in S
        statement: If the matching instance is solvable, some schedule costs at most t³ + t² + t.
        expect: holds
        where: solvable > 0
        every-row: { test: objective <= threshold }
      - name: theorem-2-converse
        source: Nakajima, Hakimi and Lenstra, Theorem 2, with b-tasks for h in S
        statement: If the matching instance is not solvable, every schedule costs more than t³ + t² + t.
        expect: holds
        where: solvable < 1
        every-row: { test: bound > threshold }

  - name: intervals-matching-printed
    title: The reduction of Theorem 2 as printed
    family: intervals-matching
    grid: { t: [2, 3, 4], answer: "no", printed: true }
    seeds: 3
    solvers: [cp-sat]
    timing: single
    time-limit: 30
    profiles:
      nightly: { grid: { t: [2, 3, 4, 6, 8], answer: "no", printed: true }, seeds: 10 }
    claims:
      - name: theorem-2-converse-as-printed
        source: Nakajima, Hakimi and Lenstra, Theorem 2, with b-tasks for h in S′ as printed
        statement: If the matching instance is not solvable, every schedule costs more than t³ + t² + t.
        expect: refuted
        every-row: { test: objective > threshold }
      - name: theorem-2-task-count-as-printed
        source: Nakajima, Hakimi and Lenstra, Theorem 2, with b-tasks for h in S′ as printed
        statement: The reduction has 2t² + t tasks.
        expect: refuted
        every-row: { test: n >= 2*t^2 + t }

  - name: intervals-exact
    title: The exact models and the heuristic, on general FST, general VST and the open case
    family: intervals-random
    grid:
      - { n: [50, 100, 200], overlap: 30 }
      - { n: [8, 12], starts: variable, longest: 20 }
      - { n: [20, 40], starts: variable, unit: true, overlap: 60, longest: 10, ratio: 6 }
    seeds: 2
    solvers: [heuristic, cp-sat, mip-highs]
    timing: single
    time-limit: 30
    profiles:
      nightly: { seeds: 10, solvers: [heuristic, cp-sat, mip-highs, "cp-sat:cold=true", "mip-highs:cold=true"] }
      paper: { seeds: 100 }
    claims:
      - name: intervals-models-agree
        source: schedbench
        statement: CP-SAT and HiGHS prove the same cost.
        expect: holds
        agree: [cp-sat, mip-highs]
      - name: intervals-heuristic-brackets
        source: schedbench
        statement: The optimum lies between the heuristic's bound and its cost.
        expect: holds
        every-row: { solvers: [heuristic], test: bound <= optimum and optimum <= objective }

  - name: intervals-heuristic
    title: The heuristic and its lower bound on large instances
    family: intervals-random
    grid: { n: [6250, 25000, 100000], starts: [fixed, variable], overlap: 300, longest: 1000, ratio: 3.2 }
    seeds: 2
    solvers: [heuristic]
    timing: single
    time-limit: 120
    profiles:
      quick: skip
      paper:
        seeds: 3
        grid: { n: [12500, 25000, 50000, 100000, 300000, 1000000], starts: [fixed, variable], overlap: 300, longest: 1000, ratio: 3.2 }
    claims:
      - name: intervals-heuristic-gap
        source: schedbench
        statement: With 10⁵ tasks and more, at an overlap of 300, the heuristic is within 10% of its own lower bound.
        expect: holds
        where: n >= 100000
        every-row: { test: objective <= 1.1 * bound }
    plots:
      - { x: n, y: 100 * (objective - bound) / bound, label: gap to the lower bound (%), scale: linear }
