@echo off
rem Starts Primejudge. In a checkout it first builds the jar, if that is missing or older than its sources.
rem A usual call starts one JVM, which ends at once with 86 if the jar is stale, and with 87 if its archive is.
setlocal DisableDelayedExpansion
set "PRIMEJUDGE_HOME=%~dp0"
set "PJ_JAVA="
for %%J in (java.exe) do set "PJ_JAVA=%%~$PATH:J"
if defined JAVA_HOME set "PJ_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if not exist "%PJ_JAVA%" goto no_jdk

rem Java cannot open a jar whose path lies beyond the ANSI code page, which a short path never does.
set "PJ_JAR=%~dps0primejudge.jar"
if exist "%PRIMEJUDGE_HOME%harness\pom.xml" set "PJ_JAR=%~dps0harness\target\primejudge.jar"
set "PJ_FLAGS=-XX:+UseSerialGC -XX:TieredStopAtLevel=1 -XX:-UsePerfData -Xmn16m -Xlog:disable"
set "PJ_FLAGS=%PJ_FLAGS% -XX:+IgnoreUnrecognizedVMOptions -XX:+UnlockDiagnosticVMOptions -XX:ArchiveRelocationMode=0"

rem A class-data archive halves the start-up. One is made for each jar and JDK; without it all still works.
set "PJ_ALL_ARCHIVES=%LOCALAPPDATA%\primejudge\classes"
set "PJ_ARCHIVES=%PJ_ALL_ARCHIVES%\%PJ_JAVA::=%\%PJ_JAR::=%"
set "PRIMEJUDGE_ARCHIVE=%PJ_ARCHIVES%\classes.jsa"
set "PJ_CHECK=true"
if not exist "%PJ_JAR%" goto build
if not exist "%PRIMEJUDGE_ARCHIVE%" goto archive

:run
set "PJ_SHARED=-Xshare:auto"
if exist "%PRIMEJUDGE_ARCHIVE%" for %%A in ("%PRIMEJUDGE_ARCHIVE%") do if not "%%~zA"=="0" set "PJ_SHARED=-XX:SharedArchiveFile=%%~A"
"%PJ_JAVA%" %PJ_FLAGS% "%PJ_SHARED%" -Dprimejudge.checkAges=%PJ_CHECK% -jar "%PJ_JAR%" %*
set "PJ_STATUS=%ERRORLEVEL%"
if "%PJ_CHECK% %PJ_STATUS%"=="true 86" goto build
if "%PJ_CHECK% %PJ_STATUS%"=="true 87" goto archive
exit /b %PJ_STATUS%

:build
set "PJ_CHECK=false"
if not exist "%PRIMEJUDGE_HOME%harness\pom.xml" goto no_jar
call :check_jdk
if errorlevel 1 goto no_jdk
set "PJ_MAVEN="
for %%M in (mvn.cmd) do set "PJ_MAVEN=%%~$PATH:M"
if not defined PJ_MAVEN goto no_maven
>&2 echo judge: building; this happens once
pushd "%PRIMEJUDGE_HOME%"
call "%PJ_MAVEN%" --batch-mode --quiet -Dquick -Dmaven.test.skip -pl harness package <nul >&2
set "PJ_STATUS=%ERRORLEVEL%"
popd
if not "%PJ_STATUS%"=="0" goto no_build

:archive
call :check_jdk
if errorlevel 1 goto no_jdk
if not exist "%PJ_ARCHIVES%" mkdir "%PJ_ARCHIVES%" 2>nul
if not exist "%PJ_ARCHIVES%" goto run
>&2 echo judge: preparing a quicker start; this happens once, and takes a few seconds
set "PJ_DRAFT=%PJ_ARCHIVES%\draft-%RANDOM%%TIME:~-2%"
"%PJ_JAVA%" %PJ_FLAGS% "-XX:DumpLoadedClassList=%PJ_DRAFT%.list" -cp "%PJ_JAR%" primejudge.cli.ClassArchiveWarmup "%PJ_ALL_ARCHIVES%" <nul >nul 2>nul
"%PJ_JAVA%" -Xshare:dump "-XX:SharedClassListFile=%PJ_DRAFT%.list" "-XX:SharedArchiveFile=%PJ_DRAFT%" -cp "%PJ_JAR%" <nul >nul 2>nul
if not exist "%PJ_DRAFT%" type nul >"%PJ_DRAFT%"
rem The JVM makes its archives read-only.
if exist "%PRIMEJUDGE_ARCHIVE%" del /f "%PRIMEJUDGE_ARCHIVE%" >nul 2>nul
move /y "%PJ_DRAFT%" "%PRIMEJUDGE_ARCHIVE%" >nul 2>nul
del /f "%PJ_DRAFT%*" >nul 2>nul
if "%PJ_STATUS%"=="87" set "PJ_CHECK=false"
goto run

:check_jdk
rem Only Java 17 and later know this flag, and only a JDK has this module.
"%PJ_JAVA%" --enable-native-access=ALL-UNNAMED --describe-module jdk.compiler <nul >nul 2>nul
exit /b %ERRORLEVEL%

:no_jdk
>&2 echo judge: no JDK found. Install a JDK, 17 or later, and put it on PATH or in JAVA_HOME.
exit /b 2
:no_jar
>&2 echo judge: primejudge.jar is missing beside judge.cmd.
exit /b 2
:no_maven
>&2 echo judge: building needs Maven. Install it, and put it on PATH.
exit /b 2
:no_build
>&2 echo judge: the build failed. If another judge command is running, stop it first.
exit /b 2
