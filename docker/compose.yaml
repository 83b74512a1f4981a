# There is no built-in password: set both in docker/.env. See docs/deploying.md.
name: radhaz

services:
  database:
    image: postgres:17
    volumes:
      - database:/var/lib/postgresql/data
      - ./create-role.sql:/docker-entrypoint-initdb.d/create-role.sql:ro
    environment:
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in docker/.env}
      RADHAZ_DB_PASSWORD: ${RADHAZ_DB_PASSWORD:?set it in docker/.env}
    restart: unless-stopped
    healthcheck:
      # Over TCP, because the server that runs create-role.sql listens only on a socket.
      test: ['CMD', 'pg_isready', '--host=127.0.0.1']
      interval: 5s
      retries: 20

  radhaz:
    build:
      context: ..
      dockerfile: docker/Dockerfile
    depends_on:
      database:
        condition: service_healthy
    volumes:
      - backups:/data
    environment:
      RADHAZ_BACKUP_DIR: /data/backups
      RADHAZ_DB_PASSWORD: ${RADHAZ_DB_PASSWORD:?set it in docker/.env}
      RADHAZ_DB_URL: jdbc:postgresql://database:5432/radhaz
    env_file:
      - path: radhaz.env
        required: false
    ports:
      - '127.0.0.1:8080:8080'
    restart: unless-stopped
    cap_drop:
      - ALL
    init: true
    security_opt:
      - no-new-privileges:true

volumes:
  backups:
  database:
