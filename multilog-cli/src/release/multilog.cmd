@echo off
rem Runs MultiLog.
rem
rem   JAVA_HOME           the Java to use, 17 or newer; by default the java on the PATH
rem   MULTILOG_JAVA_OPTS  more JVM options, such as -Xmx8g
rem
rem There are no blocks in brackets, which a path such as "Program Files (x86)" would end.
setlocal DisableDelayedExpansion

rem The options of the Unix launcher, which gives the reasons.
set "MULTILOG_OWN=-XX:+UseSerialGC -Xms64m"
set "MULTILOG_JVM=-XX:MaxRAMPercentage=50 -XX:-UsePerfData -Xshare:auto -Xlog:disable"
set "MULTILOG_JIT=-XX:FreqInlineSize=40 -XX:Tier4InvocationThreshold=50000 -XX:Tier4CompileThreshold=100000"
set "MULTILOG_JIT=%MULTILOG_JIT% -XX:Tier3MinInvocationThreshold=2 -XX:Tier3BackEdgeThreshold=1000000"
set "MULTILOG_JIT=%MULTILOG_JIT% -XX:Tier4MinInvocationThreshold=5 -XX:Tier4BackEdgeThreshold=100000000"

if defined JAVA_HOME goto home
set "MULTILOG_JAVA="
for %%J in (java.exe) do set "MULTILOG_JAVA=%%~$PATH:J"
if defined MULTILOG_JAVA goto run
>&2 echo multilog: no java on the PATH: install Java 17 or newer, or set JAVA_HOME
exit /b 2

:home
set "MULTILOG_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if exist "%MULTILOG_JAVA%" goto run
>&2 echo multilog: JAVA_HOME is wrong: there is no "%MULTILOG_JAVA%"
exit /b 2

:run
set "MULTILOG_REST=%MULTILOG_JVM% %MULTILOG_JIT% --enable-native-access=ALL-UNNAMED"
if not defined MULTILOG_JAVA_OPTS if not defined JAVA_TOOL_OPTIONS if not defined JDK_JAVA_OPTIONS goto start

rem A JVM that cannot start exits with 1, which means "no answer", so this tries it first. Our
rem collector and heap size give way if they clash with the user's.
"%MULTILOG_JAVA%" %MULTILOG_OWN% %MULTILOG_REST% %MULTILOG_JAVA_OPTS% -version >nul 2>&1 && goto start
set "MULTILOG_OWN="
"%MULTILOG_JAVA%" %MULTILOG_REST% %MULTILOG_JAVA_OPTS% -version >nul 2>&1 && goto start
"%MULTILOG_JAVA%" %MULTILOG_REST% %MULTILOG_JAVA_OPTS% -version 1>&2
>&2 echo multilog: Java cannot start: check MULTILOG_JAVA_OPTS and JAVA_TOOL_OPTIONS
exit /b 2

:start
"%MULTILOG_JAVA%" %MULTILOG_OWN% %MULTILOG_REST% %MULTILOG_JAVA_OPTS% -cp "%~dp0lib\*" org.multilog.cli.Main %*
exit /b %ERRORLEVEL%
