groups:
  - name: runcast
    rules:
      - alert: RuncastDown
        expr: up{job="runcast"} == 0 or absent(up{job="runcast"})
        for: 5m
        labels: {severity: critical}
        annotations:
          summary: An instance does not answer. Its log says why it stopped.

      - alert: RuncastNotReady
        expr: runcast_stream_ready == 0
        for: 15m
        labels: {severity: critical}
        annotations:
          summary: The {{ $labels.stream }} stream is still restoring or rebalancing.

      - alert: RuncastLagging
        expr: sum by (job, stream) (runcast_lag_records) > 1000
        for: 10m
        labels: {severity: warning}
        annotations:
          summary: The {{ $labels.stream }} stream is {{ $value }} records behind.

      - alert: RuncastDeadLetters
        expr: sum by (job, topic) (increase(runcast_dead_letters_total[1h])) > 0
        labels: {severity: warning}
        annotations:
          summary: Records on {{ $labels.topic }} could not be used. Run runcast dead-letters.

      - alert: RuncastRefitFailing
        expr: sum by (job) (increase(runcast_refit_failures_total[1h])) > 0
        labels: {severity: critical}
        annotations:
          summary: A forecast could not be computed. The log names the fishery.

      - alert: RuncastStalled
        expr: runcast_stream_stalled == 1
        for: 5m
        labels: {severity: critical}
        annotations:
          summary: A thread of the {{ $labels.stream }} stream is held up. Restart the instance.

      - alert: RuncastFisheryNotCurrent
        expr: runcast_fishery_condition == 1
        for: 30m
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.fishery }}: {{ $labels.cause }}"

      - alert: RuncastTopicUnsafe
        expr: runcast_topic_unsafe == 1
        labels: {severity: critical}
        annotations:
          summary: "{{ $labels.topic }} can lose records. The log says what to set."

      # A season opens with its preseason figure, months before any count, so this waits for counts.
      - alert: RuncastForecastStale
        expr: |
          max by (job, fishery) (runcast_forecast_age_seconds) > 36 * 3600
          and on (job, fishery) runcast_season_open == 1
          and on (job, fishery) runcast_source_age_seconds{source=~"catch|escapement"} < 14 * 86400
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.fishery }} has had no new forecast for 36 hours."

      # After two weeks a source has ended for the season.
      - alert: RuncastSourceStale
        expr: |
          (max by (job, fishery, source) (runcast_source_age_seconds) > 3 * 86400) < 14 * 86400
          and on (job, fishery) runcast_season_open == 1
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.fishery }} has had no {{ $labels.source }} for three days."

      - alert: RuncastFeedFailing
        expr: min by (job, station, series) (runcast_feed_failing) == 1
        for: 3h
        labels: {severity: warning}
        annotations:
          summary: The feed into {{ $labels.station }} keeps failing. Run runcast feeds.

      # A feed whose last day has passed makes no more requests, and so stays out of this.
      - alert: RuncastFeedSilent
        expr: |
          time() - max by (job, station, series) (runcast_feed_latest_reading_timestamp_seconds)
            > 7 * 86400
          and on (job, station, series)
            time() - runcast_feed_last_success_timestamp_seconds < 12 * 3600
        for: 1d
        labels: {severity: warning}
        annotations:
          summary: The feed into {{ $labels.station }} answers, but has had no reading for a week.
