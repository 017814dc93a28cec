<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.commonwatt</groupId>
    <artifactId>commonwatt-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>generated-client</artifactId>
  <description>A client that is generated from docs/openapi.json, as a user's would be. Only the system tests use it.</description>

  <properties>
    <maven.compiler.failOnWarning>false</maven.compiler.failOnWarning>
    <openapi-generator.version>7.27.0</openapi-generator.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.springframework</groupId>
      <artifactId>spring-web</artifactId>
    </dependency>
    <dependency>
      <groupId>org.springframework</groupId>
      <artifactId>spring-context</artifactId>
    </dependency>
    <dependency>
      <groupId>tools.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <dependency>
      <groupId>jakarta.annotation</groupId>
      <artifactId>jakarta.annotation-api</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.openapitools</groupId>
        <artifactId>openapi-generator-maven-plugin</artifactId>
        <version>${openapi-generator.version}</version>
        <executions>
          <execution>
            <goals>
              <goal>generate</goal>
            </goals>
            <configuration>
              <inputSpec>${project.basedir}/../../docs/openapi.json</inputSpec>
              <generatorName>java</generatorName>
              <library>restclient</library>
              <invokerPackage>org.commonwatt.client</invokerPackage>
              <apiPackage>org.commonwatt.client.api</apiPackage>
              <modelPackage>org.commonwatt.client.model</modelPackage>
              <cleanupOutput>true</cleanupOutput>
              <skipIfSpecIsUnchanged>true</skipIfSpecIsUnchanged>
              <quiet>true</quiet>
              <generateApiDocumentation>false</generateApiDocumentation>
              <generateApiTests>false</generateApiTests>
              <generateModelDocumentation>false</generateModelDocumentation>
              <generateModelTests>false</generateModelTests>
              <configOptions>
                <containerDefaultToNull>true</containerDefaultToNull>
                <openApiNullable>false</openApiNullable>
                <useAbstractionForFiles>true</useAbstractionForFiles>
                <useJackson3>true</useJackson3>
                <useSpringBoot4>true</useSpringBoot4>
              </configOptions>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
