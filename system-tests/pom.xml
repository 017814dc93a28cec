<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.commonwatt</groupId>
    <artifactId>commonwatt-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>system-tests</artifactId>
  <description>Tests of the whole product.</description>

  <dependencies>
    <dependency>
      <groupId>org.commonwatt</groupId>
      <artifactId>launcher</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.commonwatt</groupId>
      <artifactId>testing</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <version>${archunit.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.seleniumhq.selenium</groupId>
      <artifactId>selenium-chrome-driver</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <!-- These tests wait a good deal, and each JVM has a database of its own. -->
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <forkCount>2</forkCount>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <configuration>
          <forkCount>2</forkCount>
          <argLine>${test.jvm}</argLine>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- A profile, so that a build without tests does not even fetch the generator. -->
      <id>generated-client</id>
      <activation>
        <property>
          <name>maven.test.skip</name>
          <value>!true</value>
        </property>
      </activation>
      <properties>
        <client.directory>${project.build.directory}/generated-client</client.directory>
        <openapi-generator.version>7.27.0</openapi-generator.version>
      </properties>
      <build>
        <plugins>
          <plugin>
            <groupId>org.openapitools</groupId>
            <artifactId>openapi-generator-maven-plugin</artifactId>
            <version>${openapi-generator.version}</version>
            <executions>
              <execution>
                <phase>generate-test-sources</phase>
                <goals>
                  <goal>generate</goal>
                </goals>
                <configuration>
                  <inputSpec>${project.basedir}/../docs/openapi.json</inputSpec>
                  <output>${client.directory}</output>
                  <generatorName>java</generatorName>
                  <library>restclient</library>
                  <invokerPackage>org.commonwatt.client</invokerPackage>
                  <apiPackage>org.commonwatt.client.api</apiPackage>
                  <modelPackage>org.commonwatt.client.model</modelPackage>
                  <addCompileSourceRoot>false</addCompileSourceRoot>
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
          <plugin>
            <artifactId>maven-compiler-plugin</artifactId>
            <executions>
              <execution>
                <!-- Apart from the tests, so that no linter reads it. -->
                <id>compile-client</id>
                <phase>process-test-sources</phase>
                <goals>
                  <goal>testCompile</goal>
                </goals>
                <configuration>
                  <compileSourceRoots>
                    <root>${client.directory}/src/main/java</root>
                  </compileSourceRoots>
                  <compilerArgs combine.self="override"/>
                  <annotationProcessorPaths combine.self="override"/>
                  <proc>none</proc>
                  <failOnWarning>false</failOnWarning>
                  <showWarnings>false</showWarnings>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
