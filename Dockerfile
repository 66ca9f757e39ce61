# Untested: this file has never been built.
#
#   docker build -t catseal .
#   docker run -p 8080:8080 -v catseal:/var/lib/catseal catseal

# SQLite is C, so both stages use the same Debian and its libc.
FROM golang:1.26-trixie AS build
WORKDIR /src
COPY go.mod go.sum ./
RUN go mod download
COPY . .
RUN go build -trimpath -o /portal ./cmd/portal

FROM debian:trixie-slim
RUN apt-get update \
    && apt-get install -y --no-install-recommends ca-certificates \
    && rm -rf /var/lib/apt/lists/* \
    && useradd --uid 10001 --home-dir /var/lib/catseal catseal \
    && install -d -o catseal -m 700 /var/lib/catseal
COPY --from=build /portal /usr/local/bin/portal
USER catseal
WORKDIR /var/lib/catseal
ENV PORTAL_ADDR=0.0.0.0:8080 PORTAL_DATA=/var/lib/catseal
VOLUME /var/lib/catseal
EXPOSE 8080
ENTRYPOINT ["portal"]
CMD ["serve"]
