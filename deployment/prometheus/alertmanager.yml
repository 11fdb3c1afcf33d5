# Who hears that the service needs attention. Put in your own mail server and addresses.
global:
  smtp_smarthost: mail.example.org:587
  smtp_from: runcast@example.org
  # smtp_auth_username: runcast
  # smtp_auth_password_file: /etc/alertmanager/smtp-password
route:
  receiver: operator
  group_by: [alertname]
  repeat_interval: 1d
  routes:
    - matchers: [severity="critical"]
      repeat_interval: 4h
receivers:
  - name: operator
    email_configs:
      - {to: operator@example.org, send_resolved: true}
