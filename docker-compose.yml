# Pigou on one machine:  deploy/make-secrets && docker compose up --build --wait
x-service: &service
  build:
    context: .
    dockerfile: deploy/Dockerfile
  # A service ends by itself when it runs out of memory, or finds Kafka wiped.
  restart: unless-stopped
  stop_grace_period: 40s
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  healthcheck:
    # The image has no HTTP client but the shell.
    test:
      - CMD
      - bash
      - -c
      - >-
        exec 3<>"/dev/tcp/$$HOSTNAME/$$QUARKUS_HTTP_PORT" &&
        printf 'GET /q/health/ready HTTP/1.0\r\nHost: localhost\r\n\r\n' >&3 &&
        head -n 1 <&3 | grep -q ' 200 '
    interval: 10s
    start_period: 2m

# A variable without a value is passed on from .env or the shell, if it is set there.
x-shared-settings: &shared-settings
  KAFKA_BOOTSTRAP_SERVERS: kafka:19092
  PIGOU_WORKER_KEY: ${PIGOU_WORKER_KEY:?Run deploy/make-secrets first}
  PIGOU_PARTITIONS:
  QUARKUS_OTEL_SDK_DISABLED:
  QUARKUS_OTEL_EXPORTER_OTLP_ENDPOINT:
  USE_SYSTEM_CA_CERTS:

x-worker: &worker
  <<: *service
  mem_limit: 3g
  environment:
    <<: *shared-settings
    JDK_JAVA_OPTIONS: -XX:MaxRAMPercentage=70
    QUARKUS_HTTP_PORT: "8081"
    PIGOU_GATEWAY_URL: http://gateway:8080
    PIGOU_JOBS_AT_ONCE:
    PIGOU_TIME_LIMIT:
    PIGOU_DRAIN:
    PIGOU_DATASET_CACHE:
    PIGOU_WARM_UP:
  depends_on:
    kafka: { condition: service_healthy }

services:
  gateway:
    <<: *service
    working_dir: /opt/pigou/services/gateway
    mem_limit: 1g
    ports: ["127.0.0.1:8080:8080"]
    environment:
      <<: *shared-settings
      QUARKUS_HTTP_PORT: "8080"
      QUARKUS_DATASOURCE_JDBC_URL: jdbc:postgresql://postgres:5432/pigou
      QUARKUS_DATASOURCE_USERNAME: pigou
      QUARKUS_DATASOURCE_PASSWORD: ${POSTGRES_PASSWORD:?Run deploy/make-secrets first}
      # The gateway does not start without these keys or an issuer.
      PIGOU_API_KEYS:
      PIGOU_OIDC_ISSUER:
      PIGOU_OIDC_AUDIENCE:
      PIGOU_OIDC_CLIENT_ID:
      PIGOU_OIDC_CLIENT_SECRET:
      PIGOU_OIDC_SCOPE:
      PIGOU_LARGEST_REQUEST:
      PIGOU_REQUEST_MEMORY:
      PIGOU_LONGEST_WAIT:
      PIGOU_MOST_QUEUED:
      PIGOU_MOST_ATTEMPTS:
      PIGOU_LARGEST_UPLOAD:
      PIGOU_LARGEST_UNPACKED:
      PIGOU_MOST_COLUMNS:
      PIGOU_MOST_CELLS:
      PIGOU_DATASET_QUOTA:
      PIGOU_KEEP_RUNS:
      PIGOU_KEEP_DATASETS:
    depends_on:
      kafka: { condition: service_healthy }
      postgres: { condition: service_healthy }

  climate-service:
    <<: *worker
    working_dir: /opt/pigou/services/climate-service

  economy-service:
    <<: *worker
    working_dir: /opt/pigou/services/economy-service

  econometrics-service:
    <<: *worker
    working_dir: /opt/pigou/services/econometrics-service

  kafka:
    image: apache/kafka:4.1.1
    restart: unless-stopped
    # For subscribers on this machine. It asks for no password, so keep it on loopback.
    ports: ["127.0.0.1:9092:9092"]
    volumes: ["kafka:/var/lib/kafka/data"]
    environment:
      KAFKA_NODE_ID: "1"
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LISTENERS: SERVICES://:19092,HOST://:9092,CONTROLLER://:19093
      KAFKA_ADVERTISED_LISTENERS: SERVICES://kafka:19092,HOST://127.0.0.1:9092
      KAFKA_LISTENER_SECURITY_PROTOCOL_MAP: SERVICES:PLAINTEXT,HOST:PLAINTEXT,CONTROLLER:PLAINTEXT
      KAFKA_INTER_BROKER_LISTENER_NAME: SERVICES
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@kafka:19093
      KAFKA_LOG_DIRS: /var/lib/kafka/data
      KAFKA_AUTO_CREATE_TOPICS_ENABLE: "false"
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: "1"
      KAFKA_OFFSETS_TOPIC_NUM_PARTITIONS: "4"
      KAFKA_GROUP_INITIAL_REBALANCE_DELAY_MS: "0"
    healthcheck:
      test: [CMD, bash, -c, ': <"/dev/tcp/$$HOSTNAME/19092"']
      interval: 5s
      start_period: 1m

  postgres:
    image: postgres:18
    restart: unless-stopped
    volumes: ["postgres:/var/lib/postgresql"]
    environment:
      POSTGRES_USER: pigou
      POSTGRES_DB: pigou
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Run deploy/make-secrets first}
    healthcheck:
      # Over TCP, since the server that creates the database listens only on a socket.
      test: [CMD, bash, -c, 'pg_isready --host "$$HOSTNAME" --username pigou']
      interval: 5s
      start_period: 1m

volumes:
  kafka:
  postgres:
