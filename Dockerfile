# This file has never been built. docs/operating.md says how it is meant to be used.
FROM node:22-slim AS build
WORKDIR /source
COPY . .
RUN npm pack

FROM node:22-slim
COPY --from=build /source/hftl-app-*.tgz /tmp/
RUN npm install -g /tmp/hftl-app-*.tgz && install -d -m 700 -o node /data
USER node
ENV HFTL_HOST=0.0.0.0 HFTL_DATA=/data
VOLUME /data
EXPOSE 8080
ENTRYPOINT ["hftl-app"]
CMD ["serve"]
