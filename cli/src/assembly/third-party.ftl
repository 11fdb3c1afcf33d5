Third-party software in Runcast

The folder lib holds these ${dependencyMap?size} libraries, unchanged, each under its own licence. Any licence text
or NOTICE file that a library ships is inside its jar. Its sources are at its address below.
bom.cdx.json lists the same in CycloneDX, with hashes.
<#list dependencyMap as entry>
<#assign library = entry.getKey()/>

${library.groupId}:${library.artifactId}:${library.version}
  ${entry.getValue()?join("; ")}
  ${library.url!"no address given"}
</#list>

The bundles of ECharts include ZRender (BSD 3-Clause), parts of d3 (BSD 3-Clause) and tslib (0BSD).
