@echo off
rem Runs an installed Ortho. It writes nothing into the installation.
rem
rem   JAVA_HOME        the Java to use, 17 or later; else the java on the PATH
rem   ORTHO_JAVA_OPTS  more options for the JVM, such as -Xmx8g
rem   ORTHO_CACHE      where compiled designs are kept

setlocal EnableExtensions DisableDelayedExpansion
set "ERRORLEVEL="
set "ORTHO_LIB=%~dp0..\lib"
if not defined ORTHO_CACHE if defined LOCALAPPDATA set "ORTHO_CACHE=%LOCALAPPDATA%\ortho"

if defined JAVA_HOME goto javaHome
set "ORTHO_JAVA=java.exe"
where /q java.exe && goto launch
>&2 echo ortho: cannot find java; install a JDK, 17 or later, or set JAVA_HOME
exit /b 69

:javaHome
set "ORTHO_JAVA=%JAVA_HOME:"=%\bin\java.exe"
if exist "%ORTHO_JAVA%" goto launch
>&2 echo ortho: JAVA_HOME is set, but there is no bin\java.exe there
exit /b 69

:launch
set ORTHO_COLLECTOR="@%ORTHO_LIB%\collector.options"
set | findstr /r /c:"^ORTHO_JAVA_OPTS=.*+Use.*GC" /c:"^JAVA_TOOL_OPTIONS=.*+Use.*GC" /c:"^JDK_JAVA_OPTIONS=.*+Use.*GC" >nul && set "ORTHO_COLLECTOR="

rem Java 23 and later need the option on memory access, which earlier releases do not know.
"%ORTHO_JAVA%" "@%ORTHO_LIB%\jvm.options" %ORTHO_COLLECTOR% -XX:+IgnoreUnrecognizedVMOptions --sun-misc-unsafe-memory-access=allow %ORTHO_JAVA_OPTS% -cp "%ORTHO_LIB%\ortho.jar" dev.ortho.cli.Main %*
exit /b %ERRORLEVEL%
