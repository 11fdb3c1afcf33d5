# Each rule has a series that must raise it and one that must not.
rule_files: [alerts.yml]
evaluation_interval: 5m
tests:
  - interval: 5m
    input_series:
      - {series: 'up{job="runcast", instance="dead"}', values: 0x12}
      - {series: 'up{job="runcast", instance="well"}', values: 1x12}
      - {series: 'runcast_stream_ready{stream="stuck"}', values: 0x12}
      - {series: 'runcast_stream_ready{stream="restarted"}', values: 1x10 0 0}
      - {series: 'runcast_lag_records{stream="behind", topic="a"}', values: 600x12}
      - {series: 'runcast_lag_records{stream="behind", topic="b"}', values: 600x12}
      - {series: 'runcast_lag_records{stream="burst", topic="a"}', values: 0x11 90000}
      - {series: 'runcast_dead_letters_total{topic="catch"}', values: 0x6 1x5}
      - {series: 'runcast_dead_letters_total{topic="mended"}', values: 7x12}
      - {series: runcast_refit_failures_total, values: 0x6 1x5}
    promql_expr_test:
      - expr: ALERTS{alertstate="firing"}
        eval_time: 1h
        exp_samples:
          - value: 1
            labels: ALERTS{alertname="RuncastDown", alertstate="firing", severity="critical",
              job="runcast", instance="dead"}
          - value: 1
            labels: ALERTS{alertname="RuncastNotReady", alertstate="firing", severity="critical",
              stream="stuck"}
          - value: 1
            labels: ALERTS{alertname="RuncastLagging", alertstate="firing", severity="warning",
              stream="behind"}
          - value: 1
            labels: ALERTS{alertname="RuncastDeadLetters", alertstate="firing", severity="warning",
              topic="catch"}
          - value: 1
            labels: ALERTS{alertname="RuncastRefitFailing", alertstate="firing",
              severity="critical"}

  - interval: 5m
    input_series:
      - {series: 'up{job="runcast"}', values: 1x1}
      - {series: 'runcast_season_open{fishery="stalled"}', values: 1x1}
      - {series: 'runcast_forecast_age_seconds{fishery="stalled"}', values: 200000x1}
      - {series: 'runcast_source_age_seconds{fishery="stalled", source="catch"}', values: 300000x1}
      - {series: 'runcast_season_open{fishery="closed"}', values: 0x1}
      - {series: 'runcast_forecast_age_seconds{fishery="closed"}', values: 200000x1}
      - {series: 'runcast_source_age_seconds{fishery="closed", source="catch"}', values: 300000x1}
      - {series: 'runcast_season_open{fishery="preseason"}', values: 1x1}
      - {series: 'runcast_forecast_age_seconds{fishery="preseason"}', values: 9000000x1}
      - {series: 'runcast_season_open{fishery="ended"}', values: 1x1}
      - {series: 'runcast_forecast_age_seconds{fishery="ended"}', values: 2000000x1}
      - {series: 'runcast_source_age_seconds{fishery="ended", source="catch"}', values: 2000000x1}
    promql_expr_test:
      - expr: count by (alertname, fishery) (ALERTS{alertstate="firing"})
        eval_time: 5m
        exp_samples:
          - {value: 1, labels: '{alertname="RuncastForecastStale", fishery="stalled"}'}
          - {value: 1, labels: '{alertname="RuncastSourceStale", fishery="stalled"}'}

  - interval: 5m
    input_series:
      - {series: 'up{job="runcast"}', values: 1x600}
      - {series: 'runcast_feed_failing{station="down"}', values: 1x600}
      - {series: 'runcast_feed_failing{station="hiccup"}', values: 0x560 1x39}
      - series: runcast_feed_latest_reading_timestamp_seconds{station="adrift"}
        values: -900000x600
      - series: runcast_feed_last_success_timestamp_seconds{station="adrift"}
        values: 0+300x600
      - series: runcast_feed_latest_reading_timestamp_seconds{station="finished"}
        values: -900000x600
      - series: runcast_feed_last_success_timestamp_seconds{station="finished"}
        values: 0x600
    promql_expr_test:
      - expr: count by (alertname, station) (ALERTS{alertstate="firing"})
        eval_time: 48h
        exp_samples:
          - {value: 1, labels: '{alertname="RuncastFeedFailing", station="down"}'}
          - {value: 1, labels: '{alertname="RuncastFeedSilent", station="adrift"}'}

  - interval: 5m
    input_series:
      - {series: 'up{job="runcast"}', values: 1x12}
      - {series: 'runcast_stream_stalled{stream="stuck"}', values: 1x12}
      - {series: 'runcast_stream_stalled{stream="slow"}', values: 0x11 1}
      - {series: 'runcast_fishery_condition{fishery="failed"}', values: 1x12}
      - {series: 'runcast_fishery_condition{fishery="loading"}', values: _x11 1 1}
      - {series: 'runcast_topic_unsafe{topic="catch"}', values: 1x12}
      - {series: 'runcast_topic_unsafe{topic="mended"}', values: 1x3}
    promql_expr_test:
      - expr: count by (alertname, stream, fishery, topic) (ALERTS{alertstate="firing"})
        eval_time: 1h
        exp_samples:
          - {value: 1, labels: '{alertname="RuncastStalled", stream="stuck"}'}
          - {value: 1, labels: '{alertname="RuncastFisheryNotCurrent", fishery="failed"}'}
          - {value: 1, labels: '{alertname="RuncastTopicUnsafe", topic="catch"}'}
