# See docs/docker.md. The health check and the telemetry settings are in the Dockerfile.
services:
  struclus:
    build:
      context: ../procedures/target
      dockerfile: ../../docker/Dockerfile
    environment:
      NEO4J_AUTH: neo4j/${STRUCLUS_PASSWORD:?set it to 8 characters or more, without a slash}
      NEO4J_server_memory_heap_max__size: ${STRUCLUS_HEAP:-2g}
      NEO4J_browser_post__connect__cmd: style http://localhost:7474/struclus/style.grass; guide http://localhost:7474/struclus/guide.html
    ports:
      - "127.0.0.1:7474:7474"
      - "127.0.0.1:7687:7687"
    volumes:
      - data:/data
      - ./import:/import:ro
    # Docker's 10 seconds can cut off the last checkpoint.
    stop_grace_period: 2m

volumes:
  data:
