<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.fewops</groupId>
    <artifactId>fewops-parent</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>fewops-runtime</artifactId>
  <name>Fewops runtime</name>
  <description>The annotations, Matrix, and the kernels that generated code calls.</description>

  <properties>
    <maven.compiler.release>11</maven.compiler.release>
    <maven.compiler.testRelease>17</maven.compiler.testRelease>
  </properties>
</project>
