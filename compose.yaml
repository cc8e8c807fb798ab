# One node on PostgreSQL. Untested: no Docker engine has run this file. See docs/deployment.md.
services:
  hookledger:
    build: .
    restart: unless-stopped
    # Longer than a destination's timeout, so that attempts in flight can finish.
    stop_grace_period: 1m
    depends_on:
      postgres:
        condition: service_healthy
    ports:
      - "127.0.0.1:8484:8484" # ingest, for your reverse proxy
      - "127.0.0.1:8485:8485" # the admin API
    environment:
      HOOKLEDGER_ADMIN_PORT: "8485"
      HOOKLEDGER_DATABASE: "postgres://hookledger:${POSTGRES_PASSWORD:?make one with openssl rand -hex 24}@postgres/hookledger"
      HOOKLEDGER_ENCRYPTION_KEY: "${HOOKLEDGER_ENCRYPTION_KEY:?make one with openssl rand -base64 32}"
      HOOKLEDGER_API_KEY: "${HOOKLEDGER_API_KEY:?make one with openssl rand -hex 24}"
      # Passed on only if they are set.
      STRIPE_WEBHOOK_SECRET:
      HOOKLEDGER_FORWARD_TO:
      HOOKLEDGER_TRUST_PROXY:

  postgres:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_USER: hookledger
      POSTGRES_PASSWORD: "${POSTGRES_PASSWORD:?make one with openssl rand -hex 24}"
    volumes:
      - postgres:/var/lib/postgresql/data
    healthcheck:
      test: ["CMD", "pg_isready", "--host=127.0.0.1", "--username=hookledger"]
      interval: 2s
      retries: 30

volumes:
  postgres:
