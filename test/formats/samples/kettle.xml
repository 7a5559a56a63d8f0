<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE nta PUBLIC '-//Uppaal Team//DTD Flat System 1.1//EN' 'http://www.it.uu.se/research/group/darts/uppaal/flat-1_2.dtd'>
<nta>
	<declaration>// A kettle in a café.
chan on;
int[0,2] cups;</declaration>
	<template>
		<name x="5" y="5">Kettle</name>
		<parameter>const int least</parameter>
		<declaration>clock x;</declaration>
		<location id="id0" x="0" y="0" color="#00ffff">
			<name x="-10" y="-34">Cold</name>
		</location>
		<location id="id1" x="170" y="0">
			<name x="160" y="-34">Heating</name>
			<label kind="invariant" x="160" y="17">x &lt;= 4</label>
			<label kind="comments" x="160" y="34">It sings.</label>
		</location>
		<location id="id2" x="85" y="102">
			<committed/>
		</location>
		<init ref="id0"/>
		<transition color="#ff0000">
			<source ref="id0"/>
			<target ref="id1"/>
			<label kind="guard" x="51" y="-51">cups &lt; 2 &amp;&amp; least &gt; 0</label>
			<label kind="synchronisation" x="51" y="-34">on?</label>
			<label kind="assignment" x="51" y="-17">x = 0</label>
		</transition>
		<transition>
			<source ref="id1"/>
			<target ref="id2"/>
			<label kind="guard" x="178" y="59">x &gt;= least</label>
			<label kind="testcode">boil();</label>
			<nail x="170" y="102"/>
		</transition>
		<transition>
			<source ref="id2"/>
			<target ref="id0"/>
			<label kind="select" x="-68" y="42">n : int[1,2]</label>
			<label kind="assignment" x="-68" y="59">cups = n</label>
		</transition>
	</template>
	<template>
		<name>Cook</name>
		<location id="id3" x="0" y="0"/>
		<init ref="id3"/>
		<transition>
			<source ref="id3"/>
			<target ref="id3"/>
			<label kind="synchronisation" x="59" y="-8">on!</label>
			<nail x="51" y="-25"/>
			<nail x="51" y="25"/>
		</transition>
	</template>
	<system>K = Kettle(3);
system K, Cook;</system>
	<queries>
		<option key="--search-order" value="0"/>
		<query>
			<formula></formula>
			<comment>Tea</comment>
		</query>
		<query>
			<formula>E&lt;&gt; cups == 2</formula>
			<comment>Two cups can be made.</comment>
		</query>
		<query>
			<formula>A[] not deadlock</formula>
			<comment></comment>
		</query>
	</queries>
</nta>
