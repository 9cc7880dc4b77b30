<main><h1>Sluice</h1></main>
