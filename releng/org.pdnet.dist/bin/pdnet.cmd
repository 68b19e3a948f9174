@echo off
rem Starts PDNet. Needs Java 17 or later, from JAVA_HOME or PATH. PDNET_OPTS adds JVM options.
rem Delayed expansion would eat the exclamation marks of a formula.
setlocal EnableExtensions DisableDelayedExpansion

set "PDNET_JAVA=java"
if not defined JAVA_HOME goto run
set "PDNET_JAVA_HOME=%JAVA_HOME:"=%"
if exist "%PDNET_JAVA_HOME%\bin\java.exe" set "PDNET_JAVA=%PDNET_JAVA_HOME%\bin\java.exe"

:run
set "PDNET_JAR=%~dp0..\lib\pdnet.jar"
set "PDNET_JVM=-XX:+UseSerialGC -Xms64m -Xmn16m -XX:MaxRAMPercentage=75 -XX:PretenureSizeThreshold=100k -XX:-UsePerfData -Xss16m -XX:+DisplayVMOutputToStderr"
"%PDNET_JAVA%" %PDNET_JVM% %PDNET_OPTS% -cp "%PDNET_JAR%" org.pdnet.cli.Main %*
set "PDNET_CODE=%ERRORLEVEL%"
if "%PDNET_CODE%"=="9009" goto no_java
if not "%PDNET_CODE%"=="1" exit /b %PDNET_CODE%

rem The JVM's own failures exit with 1 too, which here means "violated".
"%PDNET_JAVA%" %PDNET_JVM% %PDNET_OPTS% -cp "%PDNET_JAR%" org.pdnet.cli.Main --version >nul 2>nul
if not errorlevel 1 exit /b 1

:no_java
>&2 echo pdnet: Java does not start; install Java 17 or later or set JAVA_HOME, and check PDNET_OPTS
exit /b 2
