FROM node:22-bookworm-slim AS base
RUN apt-get update && apt-get install -y --no-install-recommends ca-certificates openssl procps \
  && rm -rf /var/lib/apt/lists/* \
  && install -d -o node -g node -m 700 /app /data /data/codesets
WORKDIR /app
USER node

FROM base AS build
COPY --chown=node:node . .
RUN npm run build

FROM base
COPY --from=build --chown=node:node /app /app
ENV NODE_ENV=production CLEARBATCH_DATA_DIR=/data CLEARBATCH_HOST=0.0.0.0 PORT=3000
EXPOSE 3000
HEALTHCHECK --start-period=120s \
  CMD ["node", "-e", "fetch('http://127.0.0.1:3000/api/health').then(({ ok }) => process.exit(ok ? 0 : 1))"]
ENTRYPOINT ["node", "apps/cli/bin/clearbatch.js"]
CMD ["serve"]
