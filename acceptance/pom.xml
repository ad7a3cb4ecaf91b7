<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.tuoguan</groupId>
    <artifactId>tuoguan</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>tuoguan-acceptance</artifactId>
  <description>Tests across the packaged services, on real PostgreSQL</description>

  <properties>
    <forks>2</forks>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.tuoguan</groupId>
      <artifactId>tuoguan-cli</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.tuoguan</groupId>
      <artifactId>tuoguan-bench</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <!-- For their plain Java classes, through which BoundsTest sends its cases. -->
    <dependency>
      <groupId>io.tuoguan</groupId>
      <artifactId>tuoguan-valuation-service</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>io.tuoguan</groupId>
      <artifactId>tuoguan-compliance-service</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>io.tuoguan</groupId>
      <artifactId>tuoguan-distribution-service</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <!-- For its list of screens. -->
    <dependency>
      <groupId>io.tuoguan</groupId>
      <artifactId>tuoguan-console</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <!-- For its sample files, which need no library. -->
    <dependency>
      <groupId>io.tuoguan</groupId>
      <artifactId>tuoguan-testkit</artifactId>
      <scope>test</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <!-- It brings Playwright itself, in the version that the parent sets. -->
    <dependency>
      <groupId>com.deque.html.axe-core</groupId>
      <artifactId>playwright</artifactId>
      <version>4.11.0</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.atlassian.oai</groupId>
      <artifactId>swagger-request-validator-core</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.tngtech.archunit</groupId>
      <artifactId>archunit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.ow2.asm</groupId>
      <artifactId>asm-tree</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.openapitools.openapidiff</groupId>
      <artifactId>openapi-diff-core</artifactId>
      <version>2.1.7</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.fabric8</groupId>
      <artifactId>kubernetes-client-api</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.fabric8</groupId>
      <artifactId>openshift-model-monitoring</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.fabric8</groupId>
      <artifactId>certmanager-model</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <configuration>
          <skipIfEmpty>true</skipIfEmpty>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-failsafe-plugin</artifactId>
        <version>${surefire.version}</version>
        <configuration>
          <!-- The gateway asks for no delay itself, but the tests' own servers start before it does. -->
          <argLine>-Dfile.encoding=UTF-8 -XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Dsun.net.httpserver.nodelay=true</argLine>
          <!-- Each fork has a stack of its own. -->
          <forkCount>${forks}</forkCount>
          <!-- The long ones happen to come first, so the forks end together. -->
          <runOrder>alphabetical</runOrder>
          <!-- These need programs that .ci/production installs. It names them, which overrides this. -->
          <excludes>
            <exclude>**/production/**</exclude>
            <exclude>**/*$*</exclude>
          </excludes>
          <environmentVariables>
            <LC_ALL>C.UTF-8</LC_ALL>
          </environmentVariables>
          <systemPropertyVariables>
            <tuoguan.root>${project.basedir}/..</tuoguan.root>
            <tuoguan.native>${tuoguan.native}</tuoguan.native>
            <tuoguan.version>${project.version}</tuoguan.version>
          </systemPropertyVariables>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>integration-test</goal>
              <goal>verify</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
