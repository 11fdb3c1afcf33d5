global:
  scrape_interval: 30s
rule_files: [alerts.yml]
alerting:
  alertmanagers:
    - static_configs:
        - targets: ["alertmanager:9093"]
scrape_configs:
  # The alert rules expect this job name, and every instance as a target of its own.
  - job_name: runcast
    static_configs:
      - targets: ["runcast:8080"]
