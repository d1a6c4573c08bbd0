@echo off
rem Starts Primejudge. In a checkout it first builds the jar, if that is missing or older than its sources.
setlocal
set "PJ_HOME=%~dp0"
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java.exe"
"%JAVA%" --list-modules 2>nul | findstr /r /c:"jdk.compiler@1[7-9]" /c:"jdk.compiler@[2-9][0-9]" >nul || (
  echo judge: no JDK found. Install a JDK, 17 or later, and put it on PATH or in JAVA_HOME. 1>&2
  exit /b 2
)
set "JAR=%PJ_HOME%primejudge.jar"
if not exist "%PJ_HOME%harness\pom.xml" goto run
set "JAR=%PJ_HOME%harness\target\primejudge.jar"
if not exist "%JAR%" goto build
powershell -NoProfile -Command "cd -LiteralPath $env:PJ_HOME; $built = (gi -LiteralPath $env:JAR).LastWriteTime; if (ls -r pom.xml,harness\src\main,solutions\src\main | ? LastWriteTime -gt $built) { exit 1 }" && goto run
:build
call mvn --batch-mode --quiet -Dquick -Dmaven.test.skip -f "%PJ_HOME%pom.xml" -pl harness package 1>&2 || (
  echo judge: the build failed; it needs Maven on PATH. 1>&2
  exit /b 2
)
:run
"%JAVA%" -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -jar "%JAR%" %*
exit /b %ERRORLEVEL%
