# Untested: no Docker engine has run this file. See docs/deployment.md.

# The full image has the compiler that better-sqlite3 needs where it has no prebuilt binary.
FROM node:22-bookworm AS build
WORKDIR /app
COPY . .
# "npm ci" also builds, through the prepare script.
RUN npm ci && npm prune --omit=dev --ignore-scripts

FROM node:22-bookworm-slim
WORKDIR /app
COPY --from=build /app/package.json /app/LICENSE ./
COPY --from=build /app/node_modules node_modules
COPY --from=build /app/dist dist
RUN chmod +x dist/cli/main.js \
  && ln -s /app/dist/cli/main.js /usr/local/bin/hookledger \
  && install -d -o node -g node -m 700 /data
ENV NODE_ENV=production HOOKLEDGER_HOST=0.0.0.0 HOOKLEDGER_DATA=/data
USER node
VOLUME /data
EXPOSE 8484
HEALTHCHECK --interval=10s --timeout=8s --start-period=30s CMD ["node", "-e", \
  "fetch(`http://127.0.0.1:${process.env.HOOKLEDGER_PORT || process.env.PORT || 8484}/readyz`).then((answer) => process.exit(answer.ok ? 0 : 1))"]
ENTRYPOINT ["hookledger"]
CMD ["serve"]
