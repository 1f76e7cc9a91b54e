# From the root of the checkout: docker build -f deploy/Dockerfile -t multivarcorr:local .
FROM mcr.microsoft.com/dotnet/sdk:10.0 AS build
ENV DOTNET_CLI_TELEMETRY_OPTOUT=1
WORKDIR /source
COPY .editorconfig Directory.Build.props Directory.Packages.props global.json LICENSE ./
COPY licenses licenses
COPY src src
# No analyzers: the base tag moves, and a newer SDK's rules must not stop this release from building.
RUN dotnet publish src/MultivarCorr.Cli -c Release -o published \
    --use-current-runtime --self-contained false -p:PublishReadyToRun=true -p:RunAnalyzers=false --disable-build-servers

FROM mcr.microsoft.com/dotnet/aspnet:10.0
COPY --from=build /source/published /app
COPY deploy/ready.sh /app/
COPY samples/community.csv /samples/
ENV PATH=/app:$PATH
# The base image's user "app", by number, since Kubernetes cannot tell from a name that it is not root.
USER 1654:1654
WORKDIR /home/app
ENTRYPOINT ["multivarcorr"]
CMD ["--help"]
