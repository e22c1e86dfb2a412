@echo off
setlocal
set "JAVA=java"
if defined JAVA_HOME set "JAVA=%JAVA_HOME%\bin\java"
rem A batch job wants throughput, not short pauses; but two collectors would be an error.
set "TUNING=-XX:+UseParallelGC -XX:InitialRAMPercentage=8"
rem The optimising compiler takes a core from the start-up, so it waits for ten times as many calls.
set "TUNING=%TUNING% -XX:Tier4InvocationThreshold=50000 -XX:Tier4CompileThreshold=150000"
rem Many small runs are over before the optimising compiler pays.
rem A "for" over the arguments would end at a bracket in one of them.
set "HERE=%~dp0"
if not exist "%HERE%bookembed.jar" set "HERE=%~dp0..\..\modules\cli\target\"
:arguments
if "%~1"=="--each" set "TUNING=-XX:+UseSerialGC -XX:TieredStopAtLevel=1"
shift
if not "%~1"=="" goto arguments
setlocal EnableDelayedExpansion
set "GIVEN=-!JAVA_OPTS!!JAVA_TOOL_OPTIONS!!JDK_JAVA_OPTIONS!!_JAVA_OPTIONS!"
if "!GIVEN:GC=!"=="!GIVEN!" (endlocal) else (endlocal & set "TUNING=")
"%JAVA%" -XX:MaxRAMPercentage=50 %TUNING% %JAVA_OPTS% -jar "%HERE%bookembed.jar" %*
exit /b %ERRORLEVEL%
