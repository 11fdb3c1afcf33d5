<?xml version="1.0" encoding="UTF-8"?>
<!-- Quiet by default. RUNCAST_LOG and RUNCAST_LIBRARY_LOG set the levels. -->
<configuration>
  <appender name="stderr" class="ch.qos.logback.core.ConsoleAppender">
    <target>System.err</target>
    <encoder>
      <pattern>%d{yyyy-MM-dd'T'HH:mm:ssXXX} %-5level %logger{0}: %msg%n</pattern>
    </encoder>
  </appender>
  <logger name="org.runcast" level="${RUNCAST_LOG:-INFO}"/>
  <!-- It calls the routine restore after a crash corruption. Runcast logs a stream's real failures. -->
  <logger name="org.apache.kafka.streams.processor.internals.TaskManager" level="${RUNCAST_LIBRARY_LOG:-OFF}"/>
  <!-- Reports each retry while a new topic's leader is unknown. A real failure reaches the caller. -->
  <logger name="org.apache.kafka.clients.admin.internals.PartitionLeaderStrategy" level="OFF"/>
  <!-- Calls it an error when the embedded broker is slow, as on a busy machine. -->
  <logger name="org.apache.kafka.controller.EventPerformanceMonitor" level="${RUNCAST_LIBRARY_LOG:-OFF}"/>
  <!-- Reports a request that comes before the controller is active. Its sender tries again. -->
  <logger name="kafka.server.ControllerApis" level="${RUNCAST_LIBRARY_LOG:-OFF}"/>
  <root level="${RUNCAST_LIBRARY_LOG:-ERROR}">
    <appender-ref ref="stderr"/>
  </root>
</configuration>
