# Two portals, each with a worker, behind TLS. docs/operations.md lists what goes in .env.
services:
  proxy:
    image: caddy:2
    command: caddy reverse-proxy --from ${CLEARBATCH_DOMAIN:?Set it in .env} --to portal:3000
    ports: ["80:80", "443:443"]
    volumes: ["certificates:/data"]
    depends_on: [portal]
    restart: unless-stopped

  portal:
    build: .
    init: true
    deploy:
      replicas: 2
    env_file: .env
    environment:
      CLEARBATCH_URL: https://${CLEARBATCH_DOMAIN:?Set it in .env}
      CLEARBATCH_MASTER_KEY: ${CLEARBATCH_MASTER_KEY:?Set it in .env}
      DATABASE_URL: postgresql://clearbatch:${POSTGRES_PASSWORD:?Set it in .env}@postgres/clearbatch
      REDIS_URL: redis://:${REDIS_PASSWORD:?Set it in .env}@redis:6379
      CLEARBATCH_S3_BUCKET: ${CLEARBATCH_S3_BUCKET:?Set it in .env}
    volumes: ["codesets:/data/codesets"]
    cap_drop: [ALL]
    security_opt: ["no-new-privileges:true"]
    depends_on: [postgres, redis]
    restart: unless-stopped

  postgres:
    image: postgres:18
    command: postgres -c max_connections=300
    environment:
      POSTGRES_USER: clearbatch
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set it in .env}
    volumes: ["postgres:/var/lib/postgresql"]
    restart: unless-stopped

  redis:
    image: redis:7
    command: ["redis-server", "--requirepass", "${REDIS_PASSWORD:?Set it in .env}", "--save", ""]
    restart: unless-stopped

volumes:
  certificates:
  codesets:
  postgres:
