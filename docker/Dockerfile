# The build context is procedures/target, after `mvn package`. See docs/docker.md.
FROM neo4j:5.26-community

COPY struclus-0.2.0.jar /var/lib/neo4j/plugins/struclus.jar

# The image refuses to start with this value. With none, the password would be neo4j.
ENV NEO4J_AUTH=replace-with-user-slash-password

ENV NEO4J_dbms_usage__report_enabled=false
ENV NEO4J_client_allow__telemetry=false
ENV NEO4J_server_bolt_telemetry_enabled=false

# Serves Browser's guide and style, two static files, without a login.
ENV NEO4J_server_unmanaged__extension__classes=org.struclus.procedures.browser=/struclus
ENV NEO4J_dbms_security_http__auth__allowlist=/,/browser.*,/struclus/guide.html,/struclus/style.grass

# Neo4j opens HTTP last, and the guide comes from the plugin. So this checks both, with no password.
HEALTHCHECK --interval=10s --timeout=10s --start-period=2m \
  CMD ["wget", "--quiet", "--no-proxy", "--tries=1", "--output-document=/dev/null", "http://127.0.0.1:7474/struclus/guide.html"]
