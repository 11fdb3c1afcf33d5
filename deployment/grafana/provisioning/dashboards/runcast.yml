apiVersion: 1
providers:
  - {name: Runcast, type: file, options: {path: /etc/grafana/dashboards}}
