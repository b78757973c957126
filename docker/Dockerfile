# From the repository's root: docker build -f docker/Dockerfile -t flowset .
FROM python:3.13-slim AS build
WORKDIR /src
COPY . .
RUN python -m venv --without-pip /opt/flowset \
    && python -m pip --python /opt/flowset/bin/python install --no-cache-dir ".[bacnet]"

FROM python:3.13-slim
COPY --from=build /opt/flowset /opt/flowset
RUN useradd --uid 10001 --user-group --no-create-home --shell /usr/sbin/nologin flowset \
    && install -d -o flowset -g flowset -m 700 /var/lib/flowset
ENV PATH="/opt/flowset/bin:$PATH"
USER 10001:10001
VOLUME /var/lib/flowset
# The page, the BMS's Modbus server and BACnet/IP.
EXPOSE 8080 1502 47808/udp
# Needs `web:` in the site file, on its default port and without TLS.
HEALTHCHECK --interval=30s --timeout=10s --start-period=30s \
    CMD ["python", "-c", "import http.client as h; c = h.HTTPConnection('127.0.0.1', 8080); c.request('GET', '/healthz'); raise SystemExit(c.getresponse().status != 200)"]
ENTRYPOINT ["flowset"]
CMD ["run", "/etc/flowset/site.yaml", "--state-dir", "/var/lib/flowset"]
