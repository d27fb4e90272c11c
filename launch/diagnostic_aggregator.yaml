# For diagnostic_aggregator's aggregator_node. It groups the statuses of every monitor that is
# named smis, in any namespace. Each group is STALE if the monitor falls silent.
# A group that has STALE beside another level counts as ERROR, so the verdict stands alone.
/**:
  ros__parameters:
    smis:
      type: diagnostic_aggregator/AnalyzerGroup
      path: Fault monitor
      analyzers:
        verdict:
          type: diagnostic_aggregator/GenericAnalyzer
          path: Verdict
          regex: ['(.*/)?smis: verdict']
        faults:
          type: diagnostic_aggregator/GenericAnalyzer
          path: Faults
          regex: ['(.*/)?smis: (fault .*|events)']
        inputs:
          type: diagnostic_aggregator/GenericAnalyzer
          path: Inputs
          regex: ['(.*/)?smis: (?!verdict$|events$|fault ).*']
