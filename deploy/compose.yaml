# The app and Caddy, in place of systemd. Both use the host's network: behind Docker's own, many clients would share one
# address, and the app would not believe Caddy's headers.
name: hftl-app
services:
  app:
    # Build it in a checkout with "docker build -t hftl-app .". An image of this name in a registry is not ours.
    image: hftl-app
    pull_policy: never
    network_mode: host
    env_file: env
    environment:
      HFTL_HOST: 127.0.0.1
    working_dir: /config
    volumes:
      - .:/config:ro
      - data:/data
    restart: unless-stopped
    stop_grace_period: 30s
    # A core dump could hold a password in transit.
    ulimits:
      core: 0
  caddy:
    image: caddy:2
    network_mode: host
    volumes:
      - ./Caddyfile:/etc/caddy/Caddyfile:ro
      - certificates:/data
    restart: unless-stopped
volumes:
  data:
  certificates:
