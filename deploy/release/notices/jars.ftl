<#-- The template of jars.txt, which license-maven-plugin fills. NoticesIT reads the result. -->
# Maven coordinates | licences, as SPDX identifiers | the project's source or home page
<#list dependencyMap as entry>
<#assign jar = entry.getKey()/>
${jar.groupId}:${jar.artifactId}:${jar.version} | ${entry.getValue()?join(", ")} | ${(jar.scm.url)!(jar.url)!"not stated"}
</#list>
